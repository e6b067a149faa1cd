class Post < ApplicationRecord
  belongs_to :author, optional: true
  has_one :cover, dependent: :destroy
  has_many :comments, -> { order(:position, :id) }, inverse_of: :post, dependent: :destroy, index_errors: true
  has_many :taggings, dependent: :delete_all
  has_many :tags, -> { order(:id) }, through: :taggings

  accepts_nested_attributes_for :author
  accepts_nested_attributes_for :cover, :comments, allow_destroy: true

  validates :title, presence: true
  validates_no_spam_in :title
end
