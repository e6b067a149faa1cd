# An app with a model for each thing that a form can declare. It runs on DATABASE_URL, or else on SQLite.
require "logger"
require "tmpdir"
require "rails"
require "action_controller/railtie"
require "active_job/railtie"
require "active_record/railtie"
require "active_storage/engine"
require "action_text/engine"

$LOAD_PATH << File.expand_path("../../../lib", __dir__)
require "nestform-rails"
# Rails 7.1's bundle has none of these, so lists are tested both with acts_as_list and without.
%w[ acts_as_list cancancan money-rails pundit ].each { |name| require name if Gem.loaded_specs.key?(name) }

SCRATCH = Pathname(Dir.mktmpdir("nestform-"))
at_exit { FileUtils.rm_rf(SCRATCH) }
ENV["RAILS_ENV"] = "test"
ENV["DATABASE_URL"] ||= "sqlite3:#{SCRATCH.join("test.sqlite3")}?pool=16&timeout=5000"

# PostgreSQL gives rows in another order only now and then, as after a vacuum. Here, code that relies on one always fails.
module ReverseUnorderedRows
  private
    def configure_connection
      super
      execute "PRAGMA reverse_unordered_selects = ON", "SCHEMA"
    end
end
ActiveSupport.on_load(:active_record_sqlite3adapter) { prepend ReverseUnorderedRows }

class Planner < Rails::Application
  config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
  config.root = File.expand_path("..", __dir__)
  config.eager_load = true
  config.enable_reloading = false
  config.secret_key_base = "test" * 16
  config.cache_store = :null_store
  config.logger = ActiveSupport::Logger.new(nil)
  config.action_dispatch.show_exceptions = :rescuable
  config.action_controller.allow_forgery_protection = false
  config.active_record.encryption.primary_key = config.active_record.encryption.key_derivation_salt = "test" * 8
  config.active_job.queue_adapter = :inline
  config.active_storage.service_configurations = { local: { service: "Disk", root: SCRATCH.join("files") } }
  config.active_storage.service = :local
  config.active_storage.analyzers = []
  config.active_storage.touch_attachment_records = false
  config.active_storage.variant_processor = :disabled
end
Rails.application.initialize!

ActiveRecord::Migration.verbose = false
require_relative "../db/schema"
