# Serves the models of apps/rails-api as Inertia pages, with sessions and CSRF protection.
require_relative "../../../apps/rails-api/with_gem/application"
require_relative "../test_server"
require "inertia_rails"

ENV["DATABASE_URL"] = "sqlite3:#{TestServer::DATA_FOLDER.join("test.sqlite3")}?pool=16&timeout=5000"

InertiaRails.configure do |config|
  config.version = -> { cookies[:version] || "1" }
  config.always_include_errors_hash = true
  config.use_script_element_for_initial_page = true
  config.convert_fragment_redirects = true
  config.parent_controller = "ActionController::Base"
end

Rails.application.configure do
  TestServer.configure(config)
  config.api_only = false
  config.session_store :cookie_store, key: "_blog_session"
  config.active_storage.service_configurations[:local][:root] = TestServer::DATA_FOLDER.join("files")
  routes.prepend do
    scope module: "pages" do
      get "login", to: "sessions#new"
      get "stored", to: "stored_posts#index"
      constraints(->(request) { request.cookies.key?("redirect") }) do
        resources :posts, controller: "varied_posts", except: :destroy, as: :varied_posts
      end
      namespace(:described) { resources :posts, controller: "varied_posts", only: %i[new edit create update] }
      namespace(:whole) { resources :posts, controller: "varied_posts", only: %i[edit update] }
      resources :surveys, only: %i[index edit update]
      resources :posts, only: %i[index new edit create update]
    end
  end
  # The blog's own routes have these names.
  paths["config/routes.rb"] = []
end
Rails.application.initialize!
ActiveRecord::Migration.verbose = false

require_relative "controllers"
require_relative "described"
require_relative "whole"

Post.normalizes :title, with: ->(title) { title.strip.sub("(c)", "©") }
Comment.normalizes :body, with: ->(body) { body.strip }

seed = lambda do
  Rails.application.executor.wrap do
    load Rails.root.join("db/schema.rb").to_s
    ActiveRecord::Migration.add_column :posts, :publish_at, :datetime
    load Rails.root.join("db/seeds.rb").to_s
    # More than come with a description, so that they are searched.
    Author.insert_all((1..60).map { |number| { name: "Guest #{number}" } })
  end
end
run TestServer.new(Rails.application, choices: {}, seed:)
