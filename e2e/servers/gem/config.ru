# Runs apps/rails-api through the gem, on the database in DATABASE_URL or else on SQLite.
require_relative "../../../apps/rails-api/with_gem/application"
require_relative "../test_server"

ENV["DATABASE_URL"] ||= "sqlite3:#{TestServer::DATA_FOLDER.join("test.sqlite3")}?pool=16&timeout=30000"

Rails.application.configure do
  TestServer.configure(config)
  config.active_storage.service_configurations[:local][:root] = TestServer::DATA_FOLDER.join("files")
  config.active_storage.variant_processor = :disabled
end
Rails.application.initialize!
ActiveRecord::Migration.verbose = false

def reset_database
  Rails.application.executor.wrap do
    load Rails.root.join("db/schema.rb").to_s
    ActiveRecord::Migration.drop_table :nestform_keys, if_exists: true
    CreateNestformKeys.migrate(:up)
    ActiveRecord::Migration.remove_index :nestform_keys, :digest if ENV["UNIQUE_INDEX"] == "false"
    load Rails.root.join("db/seeds.rb").to_s
  end
end

# TestServer makes requests take turns, and these must be able to race.
test_server = TestServer.new(Rails.application, choices: {}, seed: -> { reset_database })
run ->(env) { (env["PATH_INFO"] == "/reset" ? test_server : Rails.application).call(env) }
