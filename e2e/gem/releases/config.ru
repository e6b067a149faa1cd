# Runs the blog and the gem of the checkout in RELEASE. Two of these share a database and a secret, as in a deploy.
require File.join(ENV.fetch("RELEASE"), "apps/rails-api/with_gem/application")
require_relative "../../servers/test_server"

Rails.application.configure do
  TestServer.configure(config)
  config.secret_key_base = "test" * 16
  config.active_storage.service_configurations[:local][:root] = ENV.fetch("FILES")
  config.active_storage.variant_processor = :disabled
end
Rails.application.initialize!
ActiveRecord::Migration.verbose = false

prepare_database = lambda do
  next if Post.table_exists?

  load Rails.root.join("db/schema.rb").to_s
  CreateNestformKeys.migrate(:up)
  load Rails.root.join("db/seeds.rb").to_s
end

run TestServer.new(Rails.application, choices: {}, seed: -> { Rails.application.executor.wrap(&prepare_database) })
