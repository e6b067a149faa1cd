module Nestform
  # Notices whether this request writes to a database.
  class WriteWatch # :nodoc:
    def self.call
      watch = new
      ActiveSupport::Notifications.subscribed(watch.method(:note), "sql.active_record") { yield watch }
    end

    def initialize
      @context, @any = ActiveSupport::IsolatedExecutionState.context, false
    end

    def any? = !!@any

    def forget
      @any = false
    end

    def note(_name, _start, _finish, _id, query)
      return if @any || ActiveSupport::IsolatedExecutionState.context != @context

      @any = query[:name] != "TRANSACTION" && query[:connection]&.write_query?(query[:sql])
    end
  end
end
