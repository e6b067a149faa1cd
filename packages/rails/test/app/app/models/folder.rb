class Folder < ActiveRecord::Base
  acts_as_list scope: :parent if respond_to?(:acts_as_list)

  belongs_to :parent, class_name: "Folder", optional: true
  has_many :folders, foreign_key: :parent_id, inverse_of: :parent, dependent: :destroy
  has_many :grandchildren, through: :folders, source: :folders

  accepts_nested_attributes_for :folders, allow_destroy: true, reject_if: ->(row) { row["name"] == "skip" }
end
