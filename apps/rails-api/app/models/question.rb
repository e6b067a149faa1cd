class Question < ApplicationRecord
  belongs_to :section
  has_many :options, -> { order(:id) }, inverse_of: :question, dependent: :destroy, index_errors: true

  accepts_nested_attributes_for :options, allow_destroy: true

  validates :title, presence: true
  validates :kind, inclusion: { in: %w[text choice rating] }
  validates :options, length: { minimum: 2, too_short: "must have at least 2" }, if: -> { kind == "choice" }
  validates :stars, numericality: { only_integer: true }, inclusion: { in: 3..10 }, if: -> { kind == "rating" }
  validates_no_spam_in :title
end
