require "generators/nestform/install/templates/create_nestform_keys"

CreateNestformKeys.migrate(:up)
[ ActiveStorage::Engine, ActionText::Engine ].each { |engine| engine.root.glob("db/migrate/*.rb").each { |file| require file } }
CreateActiveStorageTables.migrate(:up)
CreateActionTextTables.migrate(:up)

ActiveRecord::Schema.define do
  create_table(:users) { |t| t.string :name }

  create_table :clients do |t|
    t.string :name
    t.references :user
  end

  create_table :labels do |t|
    t.string :name
    t.references :user
  end

  create_table(:labelings) { |t| t.references :project, :label }

  create_table :projects do |t|
    t.string :title, :code, :secret, :address_line_1, :conflicts
    t.integer :status, default: 0
    t.integer :seats, limit: 4
    t.decimal :budget, precision: 8, scale: 2
    t.float :ratio
    t.boolean :archived, default: false
    t.date :due_on
    t.time :opens_at
    t.datetime :starts_at, :updated_at
    t.json :settings
    t.integer :tasks_count, :lock_version, default: 0, null: false
    t.references :client
  end

  create_table :tasks do |t|
    t.string :title
    t.integer :position
    t.integer :revision, default: 0, null: false
    t.references :project, :parent, :client
  end

  create_table :briefs do |t|
    t.string :summary
    t.references :project
  end

  create_table :schedules do |t|
    t.string :zone
    t.json :looks
    t.references :project
  end

  create_table :slots do |t|
    t.string :day
    t.references :schedule
  end

  create_table :seats do |t|
    t.string :name, :note
    t.integer :number, default: 0, null: false
    t.references :schedule
    t.references :neighbour, foreign_key: { to_table: :seats }
    t.references :user, index: { unique: true }
    t.references :holder, polymorphic: true
    t.index %i[ schedule_id name ], unique: true
  end

  create_table :blocks do |t|
    t.string :type, :heading, :body, :source
    t.references :project
  end

  create_table :pins do |t|
    t.references :project
    t.references :target, polymorphic: true
  end

  create_table :milestones, primary_key: %i[ project_id code ] do |t|
    t.bigint :project_id
    t.string :code, :name
  end

  create_table(:boards) { |t| t.string :name }

  create_table :lanes do |t|
    t.string :name, :type
    t.integer :position, :points
    t.integer :cards_count, default: 0, null: false
    t.references :board, foreign_key: true
  end

  create_table :cards do |t|
    t.string :title
    t.integer :position, :points
    t.integer :lock_version, :checks_count, default: 0, null: false
    t.references :lane, foreign_key: true, null: false
  end

  create_table :checks do |t|
    t.string :text
    t.references :card, foreign_key: true, null: false
  end

  create_table :folders do |t|
    t.string :name
    t.integer :position
    t.references :parent, foreign_key: { to_table: :folders }
  end

  create_table :tickets, primary_key: :uuid, id: :string do |t|
    t.string :subject
    t.references :project
  end
end
