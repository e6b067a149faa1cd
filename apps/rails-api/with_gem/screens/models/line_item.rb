class LineItem < ApplicationRecord
  belongs_to :itemizable, polymorphic: true
  belongs_to :item

  validates :quantity, presence: true
  validates :quantity, numericality: { only_integer: true, greater_than: 0, less_than_or_equal_to: 1_000_000 }
end
