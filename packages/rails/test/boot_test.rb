require_relative "test_helper"
require "open3"

# Each test boots an app of its own, which loads its classes on demand as one does in development.
class BootTest < FormTest
  FILES = {
    "app/models/vault.rb" => "class Vault < ActiveRecord::Base\n  serialize :codes, type: Set, coder: YAML\nend",
    "app/forms/broken_form.rb" => "class BrokenForm <",
    "app/controllers/vaults_controller.rb" => <<~RUBY,
      class VaultsController < ActionController::API
        include Nestform::Controller

        def create = save_form(VaultForm.new(Vault.new))
      end
    RUBY
    "boot.rb" => <<~RUBY
      %w[ bundler/setup logger rails active_record/railtie action_controller/railtie nestform-rails ].each { require _1 }
      class App < Rails::Application
        config.load_defaults Rails::VERSION::STRING.to_f
        config.root, config.eager_load, config.secret_key_base = __dir__, false, "test"
        config.logger = ActiveSupport::Logger.new($stdout)
      end
      App.initialize!
      App.routes.draw { resources :vaults }
      ActiveRecord::Schema.define { create_table(:vaults) { |t| t.string :phrase, :codes } }
    RUBY
  }.freeze

  test "a write_only value stays out of the log of the very first request" do
    output, status = boot("attribute :phrase, write_only: true", <<~RUBY)
      App.call(Rack::MockRequest.env_for("/vaults", method: "POST", params: { vault: { phrase: "Sesame" } }))
    RUBY
    assert status.success?, output
    assert_includes output, "Completed 201"
    assert_not_includes output, "Sesame"
  end

  test "a server does not start with a type that cannot come back" do
    output, status = boot("attribute :codes", "App.load_server")
    assert_not status.success?, output
    assert_match(/VaultForm.codes holds an object that a client cannot send back.*readonly: true/, output)
  end

  test "a server starts with a column that is yet to be migrated" do
    output, status = boot("attribute :colour", "App.load_server")
    assert status.success?, output
  end

  private
    def boot(declaration, script)
      root = Pathname(Dir.mktmpdir(nil, SCRATCH))
      FILES.merge("app/forms/vault_form.rb" => "class VaultForm < Nestform::Form\n#{declaration}\nend").each do |path, source|
        root.join(path).tap { _1.dirname.mkpath }.write(source)
      end
      env = { "DATABASE_URL" => "sqlite3:#{root.join("vaults.sqlite3")}" }
      Open3.capture2e(env, RbConfig.ruby, "-I", File.expand_path("../lib", __dir__), "-r", root.join("boot.rb").to_s, "-e", script)
    end
end
