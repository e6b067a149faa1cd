class ProductForm < Nestform::Form
  detect_conflicts

  attribute :name
  attribute :slug, required: false
  attribute :sku, required: true, errors_from: "master.sku"
  attribute :price, type: :decimal, readonly: -> { !admin? }, errors_from: "master.default_price.amount"
  attribute :status, readonly: -> { !admin? }
  attributes :description, :available_on, :promotionable, :meta_title
  belongs_to :tax_category, scope: :any, title: :name
  belongs_to :shipping_category, scope: :any, title: :name
  has_many :taxons, ids: true, scope: :any, title: :name

  has_many :product_properties, as: :table, position: :position do
    attribute :property_name, required: true, errors_from: :property
    attribute :value
  end

  has_many :variants, position: :position do
    attributes :sku, :weight, :track_inventory
    attribute :cost, if: -> { admin? }
    has_many :option_values, ids: true, scope: :any, title: :name
    has_many(:prices, as: :table, readonly: -> { !admin? }) { attributes :amount, :currency }
    has_many(:images, position: :position) { attributes :file, :alt }
  end

  def admin? = context.current_user.admin?
end
