class ShippingCategory < ApplicationRecord
end
