class DonationForm < Nestform::Form
  detect_conflicts

  attribute :source
  belongs_to :site, scope: -> { ours(Site) }, title: :name, required: true, when: { source: "Donation Site" }
  belongs_to :drive, scope: -> { ours(Drive) }, title: :name, required: true, when: { source: "Product Drive" }
  belongs_to :manufacturer, scope: -> { ours(Manufacturer) }, title: :name, required: true, when: { source: "Manufacturer" }
  belongs_to :storage_location, scope: -> { ours(StorageLocation) }, title: :name
  attribute :dollars, type: :decimal, errors_from: :money_raised
  attributes :comment, :issued_at

  has_many :line_items, as: :table do
    belongs_to :item, scope: -> { ours(Item) }, title: :name, search: %i[ name sku ]
    attribute :quantity
  end

  def ours(model) = model.active.where(organization: context.current_user.organization)
end
