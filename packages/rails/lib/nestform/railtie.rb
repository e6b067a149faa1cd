module Nestform
  class Railtie < Rails::Railtie # :nodoc:
    config.nestform = Nestform.config

    initializer "nestform.active_record" do
      ActiveSupport.on_load(:active_record) { include RowKey::Writer, WholeRows::RejectIf }
    end

    # Before Rack::MethodOverride, which also parses the body.
    initializer("nestform.part_limit") { |app| app.middleware.insert_after ActionDispatch::Executor, PartLimit }

    # Only a server: a task or a test may boot before its tables exist, and Rails would remember them as they were.
    server { |app| app.executor.wrap { Catalog.check_types } }

    rake_tasks { load "tasks/nestform.rake" }
  end
end
