# A donation counts only once the inventory has taken it in.
class CreateDonation
  def self.call(donation)
    Donation.transaction do
      donation.save!
      quantity = donation.line_items.sum(&:quantity)
      InventoryEvent.create!(donation:, storage_location: donation.storage_location, quantity:)
    end
  end
end
