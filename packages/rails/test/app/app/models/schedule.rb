class Schedule < ActiveRecord::Base
  store_accessor :looks, :colour

  has_many :slots
  has_many :last_slots, -> { order(id: :desc).limit(2) }, class_name: "Slot"
  has_many :seats

  accepts_nested_attributes_for :slots, :seats, allow_destroy: true

  def city=(name)
    self.zone = "Europe/#{name.strip}"
  end
end
