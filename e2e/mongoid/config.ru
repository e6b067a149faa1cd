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

  routes.append do
    resources :posts, only: %i[index show create update destroy], defaults: { format: :json }
    resources :courses, only: %i[show create update], defaults: { format: :json }
    resource :database, only: %i[show update], defaults: { format: :json }
  end
end
Rails.application.initialize!

require_relative "replica_set"
ReplicaSet.initiate(ENV.fetch("MONGODB_URL"))
Mongoid.configure { |config| config.clients.default = { uri: ENV.fetch("MONGODB_URL") } }

require_relative "models"
require_relative "seeds"
require_relative "posts_controller"
require_relative "courses"
require_relative "courses_controller"
require_relative "databases_controller"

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

# Shows what a scaffold's controller does, without NestedSave.
module PlainSave
  private

  def save_nested(attributes)
    return super unless TestServer[:plain_save]

    document = yield
    [ document, document.update(attributes) ? nil : document.errors ]
  end
end
CoursesController.prepend(PlainSave)

run TestServer.new(
  Rails.application,
  choices: %i[plain_errors plain_removals plain_save oid].index_with([ false, true ]),
  seed: -> { Seeds.reset }
)
