class Section < ApplicationRecord
  belongs_to :survey
  has_many :questions, -> { order(:position, :id) }, inverse_of: :section, dependent: :destroy, index_errors: true

  accepts_nested_attributes_for :questions, allow_destroy: true

  validates :title, presence: true
  validates_no_spam_in :title
end
