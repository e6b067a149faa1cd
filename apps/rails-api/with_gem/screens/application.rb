# Adds two screens of a back office to the blog: a donation and a product. Each is one form and one controller.
require_relative "../application"

require "acts_as_list"
require "rails-i18n"

Rails.application.configure do
  %w[ controllers forms models models/concerns services ].each do |folder|
    config.paths.add "with_gem/screens/#{folder}", eager_load: true
  end
  config.i18n.available_locales = %i[ en de ]
  config.i18n.load_path += Dir[File.join(__dir__, "locales/*.yml")]

  routes.append do
    # An API's `resources` has no `new` unless it is named.
    resources :donations, :products, only: %i[ new show create update ], defaults: { format: :json }
  end
end

module Screens
  # Beside the blog's tables, which Active Storage's are among. One transaction, so that no start finds half of them.
  def self.prepare_database
    Rails.application.executor.wrap do
      next if ActiveRecord::Base.connection.table_exists?(:donations)

      ActiveRecord::Migration.suppress_messages do
        ActiveRecord::Base.transaction { %w[ schema.rb seeds.rb ].each { |file| load File.join(__dir__, file) } }
      end
    end
  end
end
