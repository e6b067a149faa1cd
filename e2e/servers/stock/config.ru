# Serves the app that generate.rb made. Its own files stay as they are: what a test server needs is set here.
require File.join(ENV.fetch("STOCK_APP"), "config/application")
require "json"
require_relative "../test_server"

Rails.application.configure do
  TestServer.configure(config)
  config.active_job.queue_adapter = :inline

  # After config/environments/test.rb, so that failures are answered as they are in production.
  config.before_initialize do
    config.eager_load = false
    config.consider_all_requests_local = false
    config.action_dispatch.show_exceptions = :all
  end
end
Rails.application.initialize!

ActiveRecord::Migration.verbose = false
ActiveRecord::MigrationContext.new(Rails.root.join("db/migrate").to_s).migrate
# The migrations made types that the open connection has not heard of.
ActiveRecord::Base.connection_pool.disconnect!

# Both come from the process that started the server, never from a request.
JSON.parse(ENV.fetch("PERMIT_SOURCES")).each do |name, list|
  controller = "#{name.pluralize.camelize}Controller".constantize
  controller.class_eval("private def #{name}_params = params.expect(#{name}: [\n#{list}\n])", "PERMIT_SOURCES", 0)
end
TOPLEVEL_BINDING.eval(ENV.fetch("APP_SOURCE", ""), "APP_SOURCE")

def empty_tables
  ActiveRecord::Base.with_connection do |database|
    database.execute("TRUNCATE #{(database.tables - %w[ schema_migrations ]).join(", ")} RESTART IDENTITY")
  end
end

run TestServer.new(
  Rails.application,
  choices: { csrf: [ false, true ] },
  seed: -> { empty_tables },
  prepare: -> { ActionController::Base.allow_forgery_protection = TestServer[:csrf] }
)
