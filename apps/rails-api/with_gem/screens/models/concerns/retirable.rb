# A record of one organisation that old donations may still point at, and so is made inactive in place of being deleted.
module Retirable
  extend ActiveSupport::Concern

  included do
    belongs_to :organization

    scope :active, -> { where(active: true) }
  end
end
