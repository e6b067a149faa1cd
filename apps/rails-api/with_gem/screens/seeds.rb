harbor, valley = Organization.create!([ { name: "Harbor Supply Bank" }, { name: "Valley Relief" } ])

User.create!([
  { login: "admin", role: :admin, organization: harbor },
  { login: "staff", role: :staff, organization: harbor },
  { login: "neighbor", role: :admin, organization: valley }
])

# Of each kind, two that Harbor may choose, one that it has retired, and one of Valley's.
{
  Site => [ "Main Library", "Town Hall", "Old Depot", "Valley School" ],
  Drive => [ "Spring Drive", "Winter Drive", "Jubilee Drive", "Valley Drive" ],
  Manufacturer => [ "Acme Paper", "Brightwell", "Closed Mills", "Valley Cotton" ],
  StorageLocation => [ "Warehouse", "Closet", "Flooded Cellar", "Valley Barn" ],
  Item => [ "Soap", "Wipes, 100% cotton", "Recalled Soap", "Valley Soap" ]
}.each do |model, (*active, retired, foreign)|
  active.each { |name| model.create!(name:, organization: harbor) }
  model.create!(name: retired, organization: harbor, active: false)
  model.create!(name: foreign, organization: valley)
end
StorageLocation.find_by!(name: "Closet").update!(capacity: 100)

goods = %w[ Bibs Blankets Bottles Diapers Gloves Hats Jackets Pajamas Socks Towels ]
colors = %w[ black blue brown gray green orange pink red white yellow ]
items = goods.product(colors, [ *1..30 ]).map.with_index(1) do |(good, color, size), number|
  { name: "#{good}, #{color}, size #{size}", sku: format("H-%04d", number), organization_id: harbor.id }
end
Item.insert_all(items)

CreateDonation.call harbor.donations.new(
  source: "Donation Site", site: Site.first, storage_location: StorageLocation.first, dollars: "250",
  issued_at: "2026-03-14 14:30 UTC", comment: "Left at the front desk",
  line_items: [ LineItem.new(item: Item.first, quantity: 40), LineItem.new(item: Item.last, quantity: 12) ]
)
CreateDonation.call valley.donations.new(source: "Misc. Donation", storage_location: StorageLocation.last)

{
  TaxCategory => %w[ Standard Reduced ], ShippingCategory => %w[ Parcel Freight ],
  Taxon => %w[ Bags Clothing Gifts Kitchen ], OptionValue => %w[ Small Large Blue Red ]
}.each { |model, names| names.each { |name| model.create!(name:) } }

variants = { "TOTE-S" => [ "Small", 0.3, 6.25, 18 ], "TOTE-L" => [ "Large", 0.45, 7.75, 24 ] }
Product.create!(
  name: "Canvas Tote", sku: "TOTE", price: 18, status: :available, available_on: "2026-04-01 13:00 UTC",
  description: "A strong bag with long handles.", tax_category: TaxCategory.first, shipping_category: ShippingCategory.first,
  taxons: Taxon.where(name: %w[ Bags Gifts ]),
  product_properties_attributes: [ { property_name: "Material", value: "Canvas" }, { property_name: "Care", value: "Wash cold" } ],
  variants_attributes: variants.map do |sku, (size, weight, cost, amount)|
    prices_attributes = [ { amount: }, { amount: amount - 1, currency: "EUR" } ]
    { sku:, weight:, cost:, option_values: OptionValue.where(name: size), prices_attributes: }
  end
)
