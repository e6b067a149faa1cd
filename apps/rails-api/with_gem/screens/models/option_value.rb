class OptionValue < ApplicationRecord
end
