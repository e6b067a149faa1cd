class ProductProperty < ApplicationRecord
  belongs_to :product
  belongs_to :property

  acts_as_list scope: :product

  def property_name = property&.name

  def property_name=(name)
    self.property = name.presence && Property.find_or_create_by!(name: name.strip)
  end
end
