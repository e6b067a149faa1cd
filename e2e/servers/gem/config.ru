# Runs apps/rails-api through the gem, on the database in DATABASE_URL or else on SQLite.
require_relative "../../../apps/rails-api/with_gem/application"
require_relative "../test_server"
require_relative "faults"
require_relative "observer"

ENV["DATABASE_URL"] ||= "sqlite3:#{TestServer::DATA_FOLDER.join("test.sqlite3")}?pool=16&timeout=30000"

Rails.application.configure do
  TestServer.configure(config)
  config.active_storage.service_configurations[:local][:root] = TestServer::DATA_FOLDER.join("files")
  config.active_storage.variant_processor = :disabled
end
Rails.application.initialize!
ActiveRecord::Migration.verbose = false

Faults.install(controllers: [ PostsController, CommentsController ], models: [ Post, Comment ])

if ENV["SHARED"] == "true"
  [ Post, Comment ].each { |model| model.lock_optimistically = false }
  # A save that takes a moment leaves time for another to begin.
  Post.before_validation { sleep 0.01 }
end

if ENV["LOCKS"] == "false"
  ActiveRecord::Relation.prepend(Module.new { def lock(*) = self })
end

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
app = Observer.new(Rails.application)
run ->(env) { (env["PATH_INFO"] == "/reset" ? test_server : app).call(env) }
