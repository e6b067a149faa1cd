class Variant < ApplicationRecord
  belongs_to :product
  has_many :variant_option_values, dependent: :destroy
  has_many :option_values, through: :variant_option_values
  has_many :prices, dependent: :destroy
  has_one :default_price, -> { where(currency: "USD") }, class_name: "Price", inverse_of: :variant, autosave: true
  has_many :images, -> { order(:position) }, inverse_of: :variant, dependent: :destroy

  accepts_nested_attributes_for :prices, :images, allow_destroy: true

  acts_as_list scope: %i[ product_id is_master ]

  validates :sku, presence: true, uniqueness: true
  validates :weight, :cost, numericality: { greater_than_or_equal_to: 0 }, allow_nil: true

  def price = default_price&.amount

  def price=(amount)
    (default_price || build_default_price).amount = amount
  end
end
