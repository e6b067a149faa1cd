require_relative "config/environment"

# The app has no migrations, and a database from an older demo lacks this column.
ActiveRecord::Base.connection.add_column :surveys, :lock_version, :integer, default: 0, null: false, if_not_exists: true

run Rails.application
