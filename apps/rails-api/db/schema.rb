ActiveRecord::Schema.define do
  create_table :authors, force: true do |t|
    t.string :name
    t.string :email
  end

  create_table :posts, force: true do |t|
    t.string :title
    t.text :body
    t.boolean :published, default: false
    t.date :published_on
    t.integer :lock_version, default: 0, null: false
    t.references :author
  end

  create_table :covers, force: true do |t|
    t.string :caption
    t.references :post, null: false
  end

  create_table :comments, force: true do |t|
    t.text :body
    t.integer :rating
    t.integer :position
    t.integer :lock_version, default: 0, null: false
    t.references :post, null: false
  end

  create_table :replies, force: true do |t|
    t.text :body
    t.integer :position
    t.references :comment, null: false
  end

  create_table :tags, force: true do |t|
    t.string :name
  end

  create_table :taggings, force: true do |t|
    t.references :post, null: false
    t.references :tag, null: false
  end

  create_table :surveys, force: true do |t|
    t.string :title
    t.text :introduction
    t.boolean :published, default: false
    t.date :closes_on
    t.integer :lock_version, default: 0, null: false
  end

  create_table :sections, force: true do |t|
    t.string :title
    t.integer :position
    t.references :survey, null: false
  end

  create_table :questions, force: true do |t|
    t.string :title
    t.string :kind, default: "text"
    t.integer :stars
    t.integer :position
    t.references :section, null: false
  end

  create_table :options, force: true do |t|
    t.string :label
    t.references :question, null: false
  end

  create_table :active_storage_blobs, force: true do |t|
    t.string :key, :filename, :service_name, null: false
    t.string :content_type, :checksum
    t.text :metadata
    t.bigint :byte_size, null: false
    t.datetime :created_at, null: false
    t.index :key, unique: true
  end

  create_table :active_storage_attachments, force: true do |t|
    t.string :name, null: false
    t.references :record, polymorphic: true, null: false
    t.references :blob, null: false
    t.datetime :created_at, null: false
  end

  create_table :active_storage_variant_records, force: true do |t|
    t.references :blob, null: false
    t.string :variation_digest, null: false
  end
end
