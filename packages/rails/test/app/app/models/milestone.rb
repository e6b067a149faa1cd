class Milestone < ActiveRecord::Base
  validates :name, presence: true
end
