class Product < ApplicationRecord
  belongs_to :tax_category, optional: true
  belongs_to :shipping_category, optional: true
  has_many :classifications, dependent: :destroy
  has_many :taxons, through: :classifications
  has_many :product_properties, -> { order(:position) }, inverse_of: :product, dependent: :destroy
  has_one :master, -> { where(is_master: true) }, class_name: "Variant", inverse_of: :product, autosave: true, dependent: :destroy
  has_many :variants, -> { where(is_master: false).order(:position) }, inverse_of: :product, dependent: :destroy

  accepts_nested_attributes_for :product_properties, :variants, allow_destroy: true

  enum :status, { draft: 0, available: 1, discontinued: 2 }

  delegate :sku, :sku=, :price, :price=, to: :master

  validates :name, :slug, :status, :shipping_category_id, presence: true
  # "new" and a number would be taken for the blank form and for an id.
  validates :slug, uniqueness: true, exclusion: %w[ new ], format: /\A(?!\d+\z)[a-z\d-]+\z/, allow_blank: true
  validates :meta_title, length: { maximum: 255 }

  after_initialize(if: :new_record?) { master }
  before_validation { self.slug = name.to_s.parameterize if slug.blank? }

  # A save goes to the id, since it may change the slug.
  def self.find_by_slug_or_id(param) = param.match?(/\A\d+\z/) ? find(param) : find_by!(slug: param)

  def master = super || build_master.tap(&:build_default_price)
end
