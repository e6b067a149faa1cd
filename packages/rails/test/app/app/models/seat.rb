# It has constraints, and no validations to match.
class Seat < ActiveRecord::Base
  belongs_to :user, -> { where.not(name: nil) }, optional: true
  belongs_to :holder, -> { where.not(name: nil) }, polymorphic: true, optional: true
  has_many :pins, as: :target, dependent: :restrict_with_exception
  has_rich_text :remarks

  before_save { self.number = nil if note == "mislaid" }
end
