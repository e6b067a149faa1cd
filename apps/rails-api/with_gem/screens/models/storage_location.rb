class StorageLocation < ApplicationRecord
  include Retirable

  has_many :inventory_events

  def room = capacity - inventory_events.sum(:quantity)
end
