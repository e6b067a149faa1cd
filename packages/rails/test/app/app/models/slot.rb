class Slot < ActiveRecord::Base
end
