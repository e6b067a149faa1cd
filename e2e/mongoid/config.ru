require "bundler/setup"
require "rails"
require "action_controller/railtie"
require "mongoid"
require_relative "../servers/test_server"

class MongoidBlog < Rails::Application
  config.load_defaults 7.2
  config.root = __dir__
  config.api_only = true
  # Without this the JSON does not say which subclass a row is.
  config.mongoid.include_type_for_serialization = true
  TestServer.configure(config)

  routes.append { resources :posts, only: %i[index show create update destroy], defaults: { format: :json } }
end
Rails.application.initialize!

Mongoid.configure { |config| config.clients.default = { uri: ENV.fetch("MONGODB_URL") } }

require_relative "models"
require_relative "seeds"
require_relative "posts_controller"

# bson 5 writes an id as a string. This brings back what bson 4 wrote.
module ExtendedJsonIds
  def as_json(*) = TestServer[:oid] ? as_extended_json : super
end
BSON::ObjectId.prepend(ExtendedJsonIds)

# Shows what Mongoid does without NestedRemovals.
module PlainRemovals
  def atomic_updates(*)
    TestServer[:plain_removals] ? Mongoid::Atomic.instance_method(:atomic_updates).bind_call(self) : super
  end
end
Post.prepend(PlainRemovals)

run TestServer.new(
  Rails.application,
  choices: { plain_errors: [ false, true ], plain_removals: [ false, true ], oid: [ false, true ] },
  seed: -> { Seeds.reset }
)
