require_relative "boot"

require "rails"
require "action_controller/railtie"
require "active_job/railtie"
require "active_record/railtie"
require "active_storage/engine"

module Blog
  class Application < Rails::Application
    config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
    config.api_only = true
    config.eager_load = false

    config.active_storage.service_configurations = { local: { service: "Disk", root: root.join("storage/files") } }
    config.active_storage.service = :local
    # Images are served as uploaded, so neither ImageMagick nor a job queue is needed.
    config.active_storage.analyzers = []
    config.active_job.queue_adapter = :inline
    # On Rails 6.1, serving a file reads the flash, which an API leaves out.
    config.middleware.use ActionDispatch::Flash if Rails::VERSION::MAJOR < 7
  end
end
