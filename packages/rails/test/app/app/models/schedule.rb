class Schedule < ActiveRecord::Base
  attribute :looks, :json
  store_accessor :looks, :colour

  has_many :slots
  has_many :last_slots, -> { order(id: :desc).limit(2) }, class_name: "Slot"
  has_many :seats

  accepts_nested_attributes_for :slots, allow_destroy: true
  accepts_nested_attributes_for :seats, allow_destroy: true, reject_if: ->(row) { row["note"] == "skip" }

  def city=(name)
    self.zone = "Europe/#{name.strip}"
  end
end
