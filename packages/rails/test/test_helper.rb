require_relative "app/config/environment"
require "minitest/autorun"

Minitest.backtrace_filter = Minitest::BacktraceFilter.new(%r{/gems/})

# Each test commits for real, since what a transaction leaves behind is the subject of many.
class FormTest < ActionDispatch::IntegrationTest
  TABLES = ActiveRecord::Base.connection.tables - %w[ schema_migrations ar_internal_metadata ]

  setup do
    database = ActiveRecord::Base.connection
    database.disable_referential_integrity { TABLES.each { |table| database.delete("DELETE FROM #{table}") } }
    @ann, @ben = %w[ Ann Ben ].map { |name| User.create!(name:) }
    @project = Project.create!(title: "Shed", secret: "hidden", tasks_attributes: [ { title: "Dig", position: 1 }, { title: "Pour", position: 2 } ])
    @dig, @pour = @project.tasks.to_a
  end

  private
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

    def save_through(form, record, data)
      FormsController.form = form
      send_json :patch, "/forms/#{record.id}", { form.schema.root_key => data }
    end

    def id_of(key) = json["_keys"].find { |entry| entry["_key"] == key }.fetch("id")

    def database_dump = TABLES.index_with { |table| ActiveRecord::Base.connection.select_rows("SELECT * FROM #{table}").sort_by(&:to_s) }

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

    def count_queries(&)
      count = 0
      ActiveSupport::Notifications.subscribed(->(*, event) { count += 1 unless event[:name] == "SCHEMA" }, "sql.active_record", &)
      count
    end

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
