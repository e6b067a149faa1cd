class Label < ActiveRecord::Base
  has_many :labelings
  has_many :projects, through: :labelings
end
