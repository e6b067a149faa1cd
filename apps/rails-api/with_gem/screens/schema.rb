ActiveRecord::Schema.define do
  %i[ organizations tax_categories shipping_categories taxons option_values properties ].each do |table|
    create_table(table) { |t| t.string :name, null: false }
  end

  create_table :users do |t|
    t.string :login, null: false, index: { unique: true }
    t.integer :role, default: 0, null: false
    t.references :organization, null: false
  end

  %i[ sites drives manufacturers storage_locations items ].each do |table|
    create_table table do |t|
      t.string :name, null: false
      t.boolean :active, default: true, null: false
      t.references :organization, null: false
    end
  end
  add_column :storage_locations, :capacity, :integer, default: 1_000_000, null: false
  add_column :items, :sku, :string

  create_table :donations do |t|
    t.string :source
    t.integer :money_raised
    t.text :comment
    t.datetime :issued_at
    t.references :organization, :storage_location, null: false
    t.references :site, :drive, :manufacturer
  end

  create_table :line_items do |t|
    t.integer :quantity
    t.references :item, null: false
    t.references :itemizable, polymorphic: true, null: false
  end

  create_table :inventory_events do |t|
    t.integer :quantity, null: false
    t.references :donation, :storage_location, null: false
  end

  create_table :products do |t|
    t.string :name, :meta_title
    t.string :slug, index: { unique: true }
    t.text :description
    t.datetime :available_on
    t.boolean :promotionable, default: true, null: false
    t.integer :status, default: 0, null: false
    t.references :tax_category, :shipping_category
  end

  create_table :classifications do |t|
    t.references :product, :taxon, null: false
  end

  create_table :product_properties do |t|
    t.string :value
    t.integer :position
    t.references :product, :property, null: false
  end

  create_table :variants do |t|
    t.string :sku, index: { unique: true }
    t.decimal :weight, :cost, precision: 10, scale: 2
    t.boolean :track_inventory, default: true, null: false
    t.boolean :is_master, default: false, null: false
    t.integer :position
    t.references :product, null: false
  end

  create_table :variant_option_values do |t|
    t.references :variant, :option_value, null: false
  end

  create_table :prices do |t|
    # Staff may not set a price, so a product that they create starts at 0.
    t.decimal :amount, precision: 10, scale: 2, default: 0, null: false
    t.string :currency, default: "USD", null: false
    t.references :variant, null: false
  end

  create_table :images do |t|
    t.string :alt
    t.integer :position
    t.references :variant, null: false
  end
end
