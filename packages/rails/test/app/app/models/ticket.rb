class Ticket < ActiveRecord::Base
  before_create { self.uuid ||= SecureRandom.uuid }
end
