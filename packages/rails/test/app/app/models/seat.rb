# It has constraints, and no validations to match.
class Seat < ActiveRecord::Base
  before_save { self.number = nil if note == "mislaid" }
end
