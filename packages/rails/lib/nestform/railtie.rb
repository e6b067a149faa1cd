module Nestform
  class Railtie < Rails::Railtie # :nodoc:
    config.nestform = Nestform.config

    initializer "nestform.row_key" do
      ActiveSupport.on_load(:active_record) { include RowKey::Writer }
    end

    # Before Rack::MethodOverride, which also parses the body.
    initializer("nestform.part_limit") { |app| app.middleware.insert_after ActionDispatch::Executor, PartLimit }

    rake_tasks { load "tasks/nestform.rake" }
  end
end
