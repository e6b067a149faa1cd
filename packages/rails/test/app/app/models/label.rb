class Label < ActiveRecord::Base
end
