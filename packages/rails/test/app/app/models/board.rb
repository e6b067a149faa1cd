class Board < ActiveRecord::Base
  has_many :lanes, dependent: :destroy
  has_one :inbox, dependent: :destroy

  accepts_nested_attributes_for :lanes, :inbox, allow_destroy: true
end
