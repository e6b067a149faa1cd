class Site < ApplicationRecord
  include Retirable
end
