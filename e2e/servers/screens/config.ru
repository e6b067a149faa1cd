# Runs the donation and product screens of apps/rails-api, and writes their classes to TYPES_PATH.
require_relative "../../../apps/rails-api/with_gem/screens/application"
require_relative "../test_server"
require_relative "tables"

ENV["DATABASE_URL"] = "sqlite3:#{TestServer::DATA_FOLDER.join("test.sqlite3")}?pool=16&timeout=5000"

Rails.application.configure do
  TestServer.configure(config)
  config.active_storage.service_configurations[:local][:root] = TestServer::DATA_FOLDER.join("files")
end
Rails.application.initialize!
ActiveRecord::Migration.verbose = false

prepare_database = lambda do
  next if Post.table_exists?

  load Rails.root.join("db/schema.rb").to_s
  CreateNestformKeys.migrate(:up)
  Screens.prepare_database
  # Not the blog's, which the demo has classes of its own for.
  path = Pathname(ENV.fetch("TYPES_PATH"))
  Nestform::TypeScript.new([ DonationForm, ProductForm ], path:, routes: Rails.application.routes).write
end

run TestServer.new(Tables.new(Rails.application), choices: {}, seed: -> { Rails.application.executor.wrap(&prepare_database) })
