class Taxon < ApplicationRecord
end
