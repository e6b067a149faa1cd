class Check < ActiveRecord::Base
  belongs_to :card, counter_cache: true

  validates :text, exclusion: %w[ unwanted ]
end
