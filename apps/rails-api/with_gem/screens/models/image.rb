class Image < ApplicationRecord
  belongs_to :variant
  has_one_attached :file

  acts_as_list scope: :variant

  validates :file, presence: true
end
