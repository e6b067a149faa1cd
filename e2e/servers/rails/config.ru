# Runs apps/rails-api with the variations that the contract tests need laid over it.
require_relative "../../../apps/rails-api/config/application"
require_relative "../test_server"

ENV["DATABASE_URL"] = "sqlite3:#{TestServer::DATA_FOLDER.join("test.sqlite3")}?pool=16&timeout=5000"

Rails.application.configure do
  TestServer.configure(config)
  config.active_storage.service_configurations[:local][:root] = TestServer::DATA_FOLDER.join("files")
  config.middleware.use ActionDispatch::Cookies
  config.middleware.use ActionDispatch::Session::CookieStore, key: "_blog_session"
  routes.append { get "csrf", to: "csrf_pages#show" }
end
Rails.application.initialize!

require_relative "database"
require_relative "variations"
require_relative "csrf"
require_relative "pretty_api" if ENV["PRETTY_API"]
require_relative "app_source" if ENV["APP_SOURCE"]

run TestServer.new(
  Rails.application,
  choices: Variations::CHOICES,
  seed: -> { Database.reset },
  prepare: -> { Variations.apply }
)
