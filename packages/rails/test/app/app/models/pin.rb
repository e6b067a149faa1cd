class Pin < ActiveRecord::Base
  belongs_to :target, polymorphic: true

  accepts_nested_attributes_for :target

  def build_target(attributes) = self.target = target_type.constantize.new(attributes)
end
