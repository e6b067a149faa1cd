class Check < ActiveRecord::Base
  validates :text, exclusion: %w[ unwanted ]
end
