class Card < ActiveRecord::Base
  acts_as_list scope: :lane if respond_to?(:acts_as_list)

  belongs_to :lane, counter_cache: true
  has_many :checks, dependent: :destroy

  accepts_nested_attributes_for :checks, allow_destroy: true

  validates :title, exclusion: %w[ unwanted ]
end
