require_relative "test_helper"
require "rake"
require "rails/generators"

Rails.application.load_tasks

class GeneratorsTest < FormTest
  setup { @folder = Pathname(Dir.mktmpdir(nil, SCRATCH)) }

  test "install writes one migration, once" do
    2.times { generate "nestform:install" }
    assert_match(/t.string :digest, null: false, index: { unique: true }/, @folder.glob("db/migrate/*_create_nestform_keys.rb").sole.read)
  end

  test "a generated form works, leaves out secrets, and lets no link through" do
    generate "nestform:form", "Project"
    source = @folder.join("app/forms/project_form.rb").read
    assert_includes source, "  detect_conflicts\n"
    assert_includes source, "attribute :tasks_count, readonly: true"
    assert_includes source, "has_many :tasks, position: :position do"
    assert_includes source, "has_many :subtasks, position: :position, form: self"
    assert_no_match(/secret|lock_version|revision|_id\b|:type/, source)

    form = Module.new.tap { _1.module_eval(source) }::ProjectForm.tap { _1.model Project }
    save_through form, @project, { notes: "Hi", tasks_attributes: [ { id: @dig.id, subtasks_attributes: [ { title: "Sub" } ] } ] }
    assert_equal [ "Hi", "Sub" ], [ json["notes"], json["tasks"].first["subtasks"].sole["title"] ]
    client = @ann.clients.create!(name: "Cy")
    assert_invalid([ "client" ] => "is invalid") { save_through form, @project, { client_id: client.id } }
  end

  test "the form generator says when there is no such model" do
    assert_match(/Plan is not a model with a table/, generate("nestform:form", "Plan").last)
  end

  test "nestform:types writes the same classes each time, and CHECK=1 fails when they are stale" do
    index, server = @folder.join("forms.ts"), @folder.join("forms-server.ts")
    with_forms(ProjectForm, TaskForm) do
      assert_raises(SystemExit) { run_task "nestform:types", check: "1" }
      assert_not index.exist?

      run_task "nestform:types"
      server.write("// mine")
      assert_no_changes(-> { [ index.read, server.read ] }) { run_task "nestform:types" }
      run_task "nestform:types", check: "1"
    end
    with_forms(ProjectForm, TaskForm, UserForm) { assert_raises(SystemExit) { run_task "nestform:types", check: "1" } }
  end

  test "the classes import nestform/field unless the app's npm package is too old to have it, and CHECK=1 takes either" do
    index, manifest = @folder.join("forms.ts"), @folder.join("node_modules/nestform/package.json")
    manifest.dirname.mkpath
    with_forms(ProjectForm, TaskForm) do
      manifest.write({ exports: { "." => {}, "./react" => {} } }.to_json)
      run_task "nestform:types"
      assert_match(/^import \{.* field, .*\} from 'nestform'\nimport \{ server \}/, index.read)

      manifest.write(File.read(File.expand_path("../../../package.json", __dir__)))
      run_task "nestform:types", check: "1"
      run_task "nestform:types"
      assert_includes index.read, "import * as field from 'nestform/field'"
      assert_no_match(/ field, /, index.read)
    end
  end

  test "nestform:purge_keys deletes expired keys" do
    travel_to(31.days.ago) { create({ title: "Barn" }) }
    assert_equal "Deleted 1 expired key\n", run_task("nestform:purge_keys").first
  end

  test "a form says its URL when the routes have two" do
    routes = ActionDispatch::Routing::RouteSet.new
    routes.draw { %i[ v1 v2 ].each { |version| namespace(version) { resources :clients } } }
    assert_mistake(%r{v1/clients and v2/clients.*url "/v1/clients"}) { source_of(ClientForm, routes:) }
    assert_includes source_of(named("ClientForm", Client) { url "/v2/clients" }, routes:), "url: '/v2/clients'"
    assert_includes source_of(named("V2::ClientForm", Client) { attributes :name }, routes:), "url: '/v2/clients'"
  end

  test "a nested route takes its parent's slug from the link" do
    routes = ActionDispatch::Routing::RouteSet.new
    routes.draw { resources(:projects, param: :code) { resources :tasks } }
    form = named("NestedTaskForm", Task) { belongs_to(:project, readonly: true) { attributes :code } }
    assert_includes source_of(form, routes:), "`/projects/${encodeURIComponent(`${record.project?.code}`)}/tasks`"
  end

  test "an attribute's options reach its field" do
    source = source_of(named("OptionsForm", Project) do
      attribute :title, required: false, sensitive: true
      attribute :secret, create_only: true, required: true
      attribute :to_param, readonly: true, type: :integer
    end)
    assert_includes source, "title: field.string({ sensitive: true }),"
    assert_includes source, "secret: field.string({ required: true, createOnly: true }),"
    assert_includes source, "toParam: field.integer({ readonly: true }),"
  end

  test "a name that every JavaScript object has gains a suffix" do
    assert_equal %w[ valueOfValue toStringValue ], %w[ value_of to_string ].map { Nestform::TypeScript::Fields.property(_1) }
  end

  test "two names cannot be one property" do
    model = variant_of(Project) { attr_accessor :address_line1, :conflicts_value }
    assert_mistake(/address_line_1 and address_line1 would both be the property addressLine1/) { source_of(named("LinesForm", model) { attributes :address_line_1, :address_line1 }) }
    assert_mistake(/both be the property conflictsValue/) { source_of(named("LinesForm", model) { attributes :conflicts, :conflicts_value }) }
    assert_mistake(/both be the property archived/) { source_of(named("LinesForm", model) { attributes :archived, :archived?, readonly: true }) }
  end

  test "detect_conflicts reaches the class, and a subclass's" do
    parent = named("CheckedForm", Client) { detect_conflicts }
    assert_equal 2, source_of(parent, named("HeirForm", parent:)).scan("detectConflicts: true").size
    assert_not_includes source_of(ClientForm), "detectConflicts"
  end

  test "a subclass has its parent's URL, unless its namespace has a controller of its own" do
    routes = ActionDispatch::Routing::RouteSet.new
    routes.draw { %i[ v1 v2 ].each { |version| namespace(version) { resources :clients } } }
    parent = named("ClientForm", Client) { url "/customers" }
    assert_includes source_of(named("ShortClientForm", parent:), routes:), "url: '/customers'"
    assert_includes source_of(named("V2::ClientForm", parent:), routes:), "url: '/v2/clients'"
    assert_not_includes source_of(named("OtherForm", parent:) { model Label }, routes:), "url:"
  end

  test "two forms cannot be one class, and a form can be called Model" do
    assert_mistake(/would both be the class ProjectBrief/) { source_of(ProjectForm, named("ProjectBriefForm", Brief) { attributes :summary }) }
    assert_includes source_of(named("ModelForm", Brief) { attributes :summary }), "class Model extends NestformModel.define("
  end

  private
    def generate(name, *arguments) = capture_io { Rails::Generators.invoke(name, arguments, destination_root: @folder) }

    def run_task(name, check: nil)
      ENV["CHECK"] = check
      with_config(types_path: @folder.join("forms.ts")) { capture_io { Rake::Task[name].execute } }
    ensure
      ENV.delete("CHECK")
    end

    # Other tests leave forms behind, which the task would find.
    def with_forms(*forms)
      Nestform::Form.define_singleton_method(:descendants) { forms }
      yield
    ensure
      Nestform::Form.singleton_class.remove_method(:descendants)
    end
end
