module Nestform
  class Railtie < Rails::Railtie # :nodoc:
    config.nestform = Nestform.config

    initializer "nestform.row_key" do
      ActiveSupport.on_load(:active_record) { include RowKey::Writer }
    end

    rake_tasks { load "tasks/nestform.rake" }
  end
end
