require_relative "screens/application"

Rails.application.initialize!
# The database is shared with the stock app, whose schema has no table for keys.
CreateNestformKeys.migrate(:up) unless ActiveRecord::Base.connection.table_exists?(:nestform_keys)
Screens.prepare_database

run Rails.application
