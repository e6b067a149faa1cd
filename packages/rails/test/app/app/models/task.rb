class Task < ActiveRecord::Base
  self.locking_column = :revision

  belongs_to :project, optional: true
  belongs_to :client, optional: true
  has_many :subtasks, class_name: "Task", foreign_key: :parent_id, dependent: :destroy

  accepts_nested_attributes_for :subtasks, allow_destroy: true

  validates :title, presence: true
  validate { errors.add(:base, "Nobody wants that") if title == "unwanted" }
  before_destroy { errors.add(:base, "This one stays") && throw(:abort) if title == "permanent" }
end
