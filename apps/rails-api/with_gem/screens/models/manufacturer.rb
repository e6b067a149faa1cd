class Manufacturer < ApplicationRecord
  include Retirable
end
