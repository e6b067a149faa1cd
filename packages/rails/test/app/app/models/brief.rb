class Brief < ActiveRecord::Base
  belongs_to :project

  validates :summary, presence: true
  before_destroy { errors.add(:base, "This one stays") && throw(:abort) if summary == "permanent" }
end
