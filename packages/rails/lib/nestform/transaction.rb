module Nestform
  # The one transaction of a request. Inside one of the app's own it is a savepoint, so a refusal still undoes it.
  module Transaction # :nodoc:
    WRITE_LOCK = Monitor.new

    class << self
      def run(model, &block)
        return model.transaction(requires_new: true, &block) unless blocks_other_threads?(model)

        WRITE_LOCK.synchronize { model.transaction(requires_new: true, &block) }
      end

      private
        # Before Rails 8, a thread that waits for SQLite's lock keeps the GVL, so the lock's holder cannot finish.
        def blocks_other_threads?(model)
          ActiveRecord::VERSION::MAJOR < 8 && model.connection_db_config.adapter == "sqlite3"
        end
    end
  end
end
