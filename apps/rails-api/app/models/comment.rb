class Comment < ApplicationRecord
  belongs_to :post
  has_many :replies, -> { order(:position, :id) }, inverse_of: :comment, dependent: :destroy, index_errors: true

  accepts_nested_attributes_for :replies, allow_destroy: true

  validates :body, presence: true
  validates_no_spam_in :body
end
