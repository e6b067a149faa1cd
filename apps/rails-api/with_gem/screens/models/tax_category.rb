class TaxCategory < ApplicationRecord
end
