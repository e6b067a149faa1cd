# The same models and routes, served through nestform-rails. An app of your own has the gem in its Gemfile, and these
# two folders in app/.
require_relative "../config/application"

$LOAD_PATH << File.expand_path("../../../packages/rails/lib", __dir__)
require "nestform-rails"
require "generators/nestform/install/templates/create_nestform_keys"

Rails.application.configure do
  %w[ controllers forms ].each { |folder| config.paths.add "with_gem/#{folder}", eager_load: true }
  Rails.autoloaders.main.ignore root.join("app/controllers/{posts,comments,surveys}_controller.rb")
end
