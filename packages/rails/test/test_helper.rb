require_relative "app/config/environment"
require "minitest/autorun"

Minitest.backtrace_filter = Minitest::BacktraceFilter.new(%r{/gems/})

# Each test commits for real, since what a transaction leaves behind is the subject of many.
class FormTest < ActionDispatch::IntegrationTest
  DATABASE = ActiveRecord::Base.connection.then do |connection|
    { "SQLite" => :sqlite, "PostgreSQL" => :postgres }.fetch(connection.adapter_name) { connection.mariadb? ? :mariadb : :mysql }
  end
  TABLES = ActiveRecord::Base.connection.tables - %w[ schema_migrations ar_internal_metadata ]

  class_attribute :own_tables, default: []

  # Makes tables that only this class of tests uses.
  def self.tables(&)
    before = ActiveRecord::Base.connection.tables
    ActiveRecord::Schema.define(&)
    self.own_tables = ActiveRecord::Base.connection.tables - before
  end

  def self.routes(&)
    Rails.application.routes.append(&)
    Rails.application.reload_routes!
  end

  teardown { FormsController.action = nil }

  setup do
    database = ActiveRecord::Base.connection
    database.disable_referential_integrity { tables.each { |table| database.delete("DELETE FROM #{table}") } }
    @ann, @ben = %w[ Ann Ben ].map { |name| User.create!(name:) }
    @project = Project.create!(title: "Shed", secret: "hidden", tasks_attributes: [ { title: "Dig", position: 1 }, { title: "Pour", position: 2 } ])
    @dig, @pour = @project.tasks.sort_by(&:id)
  end

  private
    def tables = TABLES + own_tables

    def json = JSON.parse(response.body)

    def new_key(at: Time.current) = "#{(at.to_f * 1000).to_i}-#{SecureRandom.base36(12)}"

    def send_json(method, url, body, key: new_key, headers: {})
      headers = { "Content-Type" => "application/json", "Idempotency-Key" => key, **headers }.compact
      process method, url, params: body.is_a?(String) ? body : JSON.generate(body), headers:
    end

    def create(data, **options) = send_json(:post, "/projects", { project: data }, **options)

    def update(data, url: "/projects/#{@project.id}", **options) = send_json(:patch, url, { project: data }, **options)

    def update_with_form_data(data, key: new_key, headers: {})
      patch "/projects/#{@project.id}", params: { project: data }, headers: { "Idempotency-Key" => key, **headers }
    end

    def settle(key, method = :post, url = "/projects", headers: {})
      process method, url, headers: { "Nestform-Settle" => key, **headers }
      assert_response 200
      json
    end

    def upload(text = "bytes", name: "a.txt") = Rack::Test::UploadedFile.new(StringIO.new(text), "text/plain", original_filename: name)

    def form_for(record_class, &block)
      Class.new(Nestform::Form) { model record_class }.tap do |form|
        form.define_singleton_method(:label) { "TestForm" }
        form.class_eval(&block)
      end
    end

    def save_through(form, record, data, **options)
      FormsController.form = form
      send_json record ? :patch : :post, "/forms/#{record&.id}", { form.schema.root_key => data }, **options
    end

    def show_through(form, record, headers: {}, **params)
      FormsController.form = form
      get("/forms/#{record&.id}", params:, headers:)
      json if response.media_type == "application/json"
    end

    # The description of each member of the root's form.
    def described(form, record = nil, **options) = show_through(form, record, _describe: 1, **options).dig("_form", "forms", 0)

    # With these translations, and no others of the app's. I18n has no other way to forget one.
    def with_translations(locale, translations = {}, &)
      before = I18n.backend
      I18n.backend = I18n::Backend::Simple.new.tap { _1.store_translations(locale, { unused: "x", **translations }) }
      I18n.config.clear_available_locales_set
      I18n.with_locale(locale, &)
    ensure
      I18n.backend = before
      I18n.config.clear_available_locales_set
    end

    # The block is the action of /forms from now on. In it, `form` and `record` are what `save_through` was given.
    def acting(&action)
      FormsController.action = action
    end

    # In a session of its own, so that it can be made from another thread.
    def request_from_afar(method, url, body = nil, key: new_key, headers: {})
      headers = { "Idempotency-Key" => key, **headers }.compact
      ActionDispatch::Integration::Session.new(app).tap { _1.process(method, url, params: body, as: (:json if body), headers:) }.response
    end

    # Holds the first just after the statement `at`, checks that the second waits for it, and returns both results.
    def overlap(first, second, at: /\AINSERT INTO .nestform_keys/)
      arrived, release = Queue.new, Queue.new
      hold = ->(*, event) { arrived.push(true) && release.pop if Thread.current[:held] && event[:sql].match?(at) }
      ActiveSupport::Notifications.subscribed(hold, "sql.active_record") do
        leader = Thread.new { (Thread.current[:held] = true) && Rails.application.executor.wrap(&first) }
        Timeout.timeout(30) { arrived.pop }
        follower = Thread.new(&second)
        overtook = follower.join(0.4)
        release.close
        assert_nil overtook, "the second request did not wait"
        [ leader.value, follower.value ].tap { Project.connection.clear_query_cache }
      end
    end

    # A subclass that stands for the model, with callbacks of its own.
    def variant_of(model, &)
      Class.new(model) { define_singleton_method(:name) { model.name } }.tap { _1.class_eval(&) }
    end

    # With an association of its own, since accepts_nested_attributes_for would change Task's.
    def task_with_nested_project(**options)
      variant_of(Task) do
        belongs_to :project, optional: true
        accepts_nested_attributes_for :project, **options
      end
    end

    def source_of(*forms, routes: app.routes) = Nestform::TypeScript.new(forms, path: SCRATCH.join("forms.ts"), routes:).source

    def named(name, model = nil, parent: nil, &block)
      form = parent ? Class.new(parent) : form_for(model) { }
      %i[ name label ].each { |method| form.define_singleton_method(method) { name } }
      form.tap { form.class_eval(&block) if block }
    end

    def id_of(key) = json["_keys"].find { |entry| entry["_key"] == key }.fetch("id")

    def database_dump = tables.index_with { |table| ActiveRecord::Base.connection.select_rows("SELECT * FROM #{table}").sort_by(&:to_s) }

    def assert_nothing_changes
      before = database_dump
      yield
      assert_equal before, database_dump
    end

    def assert_refused(status, message = nil, &)
      assert_nothing_changes(&)
      assert_equal status, response.status, response.body.first(500)
      assert_match message, json["error"] if message
    end

    # `expected` maps each path to its message.
    def assert_invalid(expected, &)
      assert_refused(422, &)
      assert_equal expected.map { |path, message| { path:, message: }.as_json }.sort_by(&:to_s), json["errors"].sort_by(&:to_s)
    end

    def assert_mistake(message, &) = assert_match(message, assert_raises(Nestform::ConfigurationError, &).message)

    def queries(&)
      [].tap { |all| ActiveSupport::Notifications.subscribed(->(*, event) { all << event[:sql] unless event[:name] == "SCHEMA" }, "sql.active_record", &) }
    end

    def count_queries(&) = queries(&).size

    def hooked_projects(&block)
      [].tap { |saved| ActiveSupport::Notifications.subscribed(->(*, event) { saved << event[:project] }, "saved.planner", &block) }
    end

    def with_config(**settings)
      before = Nestform.config.to_h
      Nestform.config.update(settings)
      yield
    ensure
      Nestform.config.update(before)
    end
end
