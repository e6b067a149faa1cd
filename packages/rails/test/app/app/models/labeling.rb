class Labeling < ActiveRecord::Base
  belongs_to :project
  belongs_to :label

  validate { errors.add(:label, "is retired") if label.name == "retired" }
end
