class Item < ApplicationRecord
  include Retirable
end
