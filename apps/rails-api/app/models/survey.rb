class Survey < ApplicationRecord
  has_many :sections, -> { order(:position, :id) }, inverse_of: :survey, dependent: :destroy, index_errors: true

  accepts_nested_attributes_for :sections, allow_destroy: true

  validates :title, presence: true
  validates :closes_on, presence: true, if: :published?
  validates_no_spam_in :title
end
