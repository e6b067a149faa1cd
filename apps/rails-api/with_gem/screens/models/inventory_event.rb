class InventoryEvent < ApplicationRecord
  belongs_to :donation
  belongs_to :storage_location

  validate :fits_in_storage, on: :create

  private

  def fits_in_storage
    room = storage_location.room
    errors.add(:base, :no_room, location: storage_location.name, room:) if quantity > room
  end
end
