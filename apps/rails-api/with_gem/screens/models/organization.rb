class Organization < ApplicationRecord
  has_many :donations
end
