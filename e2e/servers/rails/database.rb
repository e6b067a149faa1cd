module Database
  # The data is thrown away, so no commit needs to wait for the disk.
  module SkipSync
    private

    def configure_connection
      super
      execute("PRAGMA journal_mode = WAL")
      execute("PRAGMA synchronous = OFF")
    end
  end

  def self.reset
    Rails.application.executor.wrap do
      load Rails.root.join("db/schema.rb").to_s
      load Rails.root.join("db/seeds.rb").to_s
    end
  end
end

require "active_record/connection_adapters/sqlite3_adapter"
ActiveRecord::ConnectionAdapters::SQLite3Adapter.prepend(Database::SkipSync)
ActiveRecord::Migration.verbose = false
