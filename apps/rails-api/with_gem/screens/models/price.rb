class Price < ApplicationRecord
  belongs_to :variant

  validates :amount, :currency, presence: true
  validates :amount, numericality: { greater_than_or_equal_to: 0 }, allow_nil: true
  validates :currency, inclusion: { in: %w[ USD EUR GBP ] }
end
