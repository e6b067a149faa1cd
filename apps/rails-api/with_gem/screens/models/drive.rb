class Drive < ApplicationRecord
  include Retirable
end
