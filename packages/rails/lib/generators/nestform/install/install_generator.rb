require "rails/generators/active_record"

module Nestform
  module Generators # :nodoc:
    class InstallGenerator < Rails::Generators::Base
      include ActiveRecord::Generators::Migration

      desc "Writes the migration for the table of idempotency keys."
      source_root File.expand_path("templates", __dir__)

      def create_keys_migration
        migration_template "create_nestform_keys.rb", File.join(db_migrate_path, "create_nestform_keys.rb")
      end
    end
  end
end
