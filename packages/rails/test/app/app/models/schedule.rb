class Schedule < ActiveRecord::Base
  has_many :slots

  accepts_nested_attributes_for :slots, allow_destroy: true
end
