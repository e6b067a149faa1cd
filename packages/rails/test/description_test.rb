require_relative "test_helper"

class DescriptionTest < FormTest
  test "is sent only when asked for, and is all that asking adds" do
    get "/projects/#{@project.id}"
    plain = json.except("token")
    assert_not plain.key?("_form")

    get "/projects/#{@project.id}?_describe=1"
    assert_equal plain, json.except("_form", "token")
    assert_equal [ "en", "Etc/UTC", "Project" ], json["_form"].values_at("locale", "timeZone", "label")
  end

  test "has each member's label, hint, kind and rules" do
    form = form_for(Project) do
      attributes :title, :due_on
      attribute :code, label: "Number", hint: "On the invoice", as: :search, required: true
      attribute :tasks_count, readonly: true
    end
    assert_equal({
      "title" => { "label" => "Title", "required" => true }, "due_on" => { "label" => "Due on" },
      "code" => { "label" => "Number", "hint" => "On the invoice", "as" => "search", "required" => true },
      "tasks_count" => { "label" => "Tasks count", "readonly" => true }
    }, described(form, @project))
  end

  test "a text column is a textarea" do
    assert_equal "textarea", described(form_for(ActionText::RichText) { attribute :body, type: :string, readonly: true }).dig("body", "as")
  end

  test "takes labels, hints and the labels of values from I18n" do
    names = { project: { title: "Titel", client_id: "Kunde", tasks: { one: "Aufgabe", other: "Aufgaben" } }, "project/status": { draft: "Entwurf" } }
    translations = { activerecord: { models: { project: "Projekt", task: "Aufgabe" }, attributes: names }, helpers: { hint: { project: { title: "Kurz" } } }, own: "Eigen" }
    form = form_for(Project) do
      attributes :title, :status
      attribute :code, label: :own
      belongs_to :client, scope: :any
      has_many(:tasks) { has_many :subtasks }
    end
    description = with_translations(:de, translations) { form.new(@project).as_json(describe: true)["_form"] }
    project, _, task = description["forms"]

    assert_equal [ "de", "Projekt" ], description.values_at("locale", "label")
    assert_equal %w[ Titel Status Eigen Kunde Aufgaben ], project.values.pluck("label")
    assert_equal "Kurz", project.dig("title", "hint")
    assert_equal [ %w[ draft Entwurf ], %w[ active Active ] ], project.dig("status", "choices").map(&:values)
    assert_equal [ "Aufgabe", "Subtask" ], [ project["tasks"], task["subtasks"] ].map { _1.dig("rowLabels", "") }
  end

  test "finds hints and the labels of values where apps and their gems keep them" do
    labels = { draft: "Entwurf" }
    places = [
      { activerecord: { enums: { project: { status: labels } } } }, { enums: { project: { status: labels } } },
      { simple_form: { options: { project: { status: labels } }, hints: { project: { status: "Kurz" } } } }
    ]
    found = places.map { |place| with_translations(:de, place) { describe(form_for(Project) { attribute :status }, @project) }.dig("forms", 0, "status") }
    assert_equal [ [ "Entwurf", nil ], [ "Entwurf", nil ], %w[ Entwurf Kurz ] ], found.map { [ _1.dig("choices", 0, "label"), _1["hint"] ] }
  end

  test "has the locale as a browser takes it, and the zone of the request" do
    { pt_BR: "pt-BR", "zh-Hant-TW": "zh-Hant-TW", de_informal: "de", pirate: nil }.each do |locale, tag|
      description = with_translations(locale) { Time.use_zone("Eastern Time (US & Canada)") { describe(ClientForm, Client.new) } }
      assert_equal [ tag, "America/New_York" ], description.values_at("locale", "timeZone")
    end
  end

  test "offers the values of an inclusion rule that always applies" do
    model = variant_of(Project) do
      validates :code, inclusion: [ "Food Bank", "v1.0", nil ]
      validates :seats, inclusion: 1..3
      validates :status, inclusion: %w[ active ]
      validates :secret, inclusion: { in: %w[ a ], if: :active? }
      validates :conflicts, inclusion: { in: ->(project) { [ project.title ] } }
      validates :archived, inclusion: [ true, false ]
    end
    form = form_for(model) { attributes :code, :seats, :status, :secret, :conflicts, :archived }
    translations = { activerecord: { attributes: { project: { codes: { food_bank: "Tafel" } } } } }
    choices = with_translations(:de, translations) { describe(form, model.new)["forms"][0] }.transform_values { _1["choices"]&.map(&:values) }

    assert_equal({ "code" => [ [ "Food Bank", "Tafel" ], [ "v1.0", "v1.0" ] ], "seats" => [ [ 1, "1" ], [ 2, "2" ], [ 3, "3" ] ], "status" => [ %w[ active Active ] ] }, choices.compact)
  end

  test "gives away neither a secret field's rules nor a list that a lambda makes" do
    model = variant_of(Project) do
      validates :secret, :pin, inclusion: %w[ sesame ]
      validates :seats, numericality: { equal_to: 4711 }
      validates :code, inclusion: { in: -> { %w[ sesame ] } }
      validates :settings, inclusion: [ { "a" => "sesame" } ]
    end
    form = form_for(model) { attributes(:code, :settings) && attributes(:secret, :seats, write_only: true) && attribute(:pin, sensitive: true) }
    assert_no_match(/sesame|4711/, describe(form, model.new).to_json)
  end

  test "a key of the locale file that holds no name does not break it" do
    names = { project: { status: { draft: "Entwurf" }, tasks: { one: "Aufgabe", other: "Aufgaben" }, block: { heading: "Titel" } } }
    form = form_for(Project) { attribute(:status) && belongs_to(:client, scope: :any) && has_many(:tasks) && has_many(:blocks) }
    project = with_translations(:de, { activerecord: { attributes: names, models: { client: "Kunde" } } }) { describe(form, @project)["forms"][0] }
    assert_equal %w[ Status Kunde Aufgaben Blocks ], project.values.pluck("label")
    assert_equal %w[ Entwurf Aufgabe Block ], [ project.dig("status", "choices", 0, "label"), *%w[ tasks blocks ].map { project.dig(_1, "rowLabels", "") } ]
  end

  test "choices are values, pairs, a hash or a lambda" do
    expected = [ { "value" => "gift_card", "label" => "Gift card" } ]
    [ %i[ gift_card ], [ [ "Gift card", "gift_card" ] ], { "Gift card" => :gift_card }, -> { [ :gift_card ] if context.current_user } ].each do |choices|
      assert_equal expected, described(form_for(Project) { attribute :code, choices: }).dig("code", "choices")
    end
    assert_mistake(/must be plain values/) { described(form_for(Project) { attribute :code, choices: -> { User.all } }) }
  end

  test "has the limits of rules that always apply, and they block no save" do
    model = variant_of(Project) do
      validates :title, length: { in: 2..9 }
      validates :code, length: { maximum: 3, on: :create }
      validates :seats, numericality: { greater_than: 0, less_than: 10, less_than_or_equal_to: :tasks_count }, allow_nil: true
      validates :budget, numericality: { in: 0.5.. }, allow_nil: true
      validates :tasks, length: { maximum: 4 }
      before_validation { self.title = title.first(9) }
    end
    form = form_for(model) { attributes(:title, :code, :seats, :budget) && has_many(:tasks) }
    expected = { "title" => { "minLength" => 2, "maxLength" => 9 }, "seats" => { "min" => 1, "max" => 9 }, "budget" => { "min" => 0.5 }, "tasks" => { "max" => 4 } }
    assert_equal expected, described(form, @project).transform_values { _1["limits"] }.compact

    save_through form, @project, { title: "Far too long a title" }
    assert_equal "Far too l", json["title"]
  end

  test "a presence rule on a foreign key makes the link required" do
    model = variant_of(Project) { validates :client_id, :label_ids, presence: true }
    form = named("OrderForm", model) { belongs_to(:client, scope: :any) && has_many(:labels, ids: true, scope: :any) }
    assert_equal [ true, true ], described(form).values.pluck("required")
    assert_match(/client: belongsTo.*required: true.*\n.*labels: hasMany.*min: 1/, source_of(form))
    assert_no_match(/required/, source_of(named("OrderForm", model) { belongs_to :client, scope: :any, required: false }))
  end

  test "describes each form once, with its subtypes, however many rows there are" do
    small = show_through(ProjectForm, @project, _describe: 1)["_form"]
    Task.insert_all(Array.new(200) { { title: "More", project_id: @project.id, parent_id: @dig.id } })
    assert_equal small, show_through(ProjectForm, @project, _describe: 1)["_form"]

    forms = small["forms"]
    task = forms[0].dig("tasks", "form")
    assert_equal [ task, 0 ], %w[ subtasks project ].map { forms[task].dig(_1, "form") }
    assert_equal %w[ heading source ], forms[forms[0].dig("blocks", "types", "PhotoBlock")].keys
  end

  test "has the gem's messages in the locale, Rails' own where it has one, and the app's before either" do
    translations = { errors: { format: "%{attribute}: %{message}", messages: { blank: "fehlt", invalid: "%{value} ist falsch" } }, nestform: { messages: { not_saved: "ging verloren" } } }
    messages = with_translations(:"de-AT", translations) { describe(ClientForm, Client.new)["messages"] }

    assert_equal [ "fehlt", "is invalid", "%{attribute}: %{message}", "ging verloren", "ist kein Datum" ], messages.values_at("blank", "invalid", "full_message", "not_saved", "not_a_date")
    assert_equal "muss mindestens %{count} Einträge haben", messages.dig("too_few", "other")
    assert_equal "is not a date", with_translations(:fr) { describe(ClientForm, Client.new) }.dig("messages", "not_a_date")
  end

  test "English and German have the same messages, and add no locale to the app" do
    # A noun is a name without its capital, which German keeps.
    slots = ->(text) { text.to_s.sub("%{noun}", "%{name}").scan(/%\{\w+\}/) }
    en, de = Nestform::Messages::SHIPPED.values_at("en", "de").map { |all| all.transform_values { _1.transform_values(&slots) } }
    assert_equal en, de
    assert_includes Gem::Specification.load(File.expand_path("../nestform-rails.gemspec", __dir__)).files, "lib/nestform/locale/de.yml"
    assert_empty I18n.load_path.flatten.grep(/nestform\/locale/)
  end

  test "the gem's own errors are in the locale" do
    form = form_for(Project) { attribute :title, readonly: -> { true } }
    with_translations(:de) do
      acting { I18n.with_locale(:de) { save_form(form.new(record)) } }
      assert_invalid([ "title" ] => "darf nicht geändert werden") { save_through form, @project, { title: "Barn" } }
    end
  end

  test "is never cached, whatever the app says" do
    acting do
      expires_in 1.hour, public: true
      render_form(form.new(record))
    end
    show_through ClientForm, nil
    assert_match "public", response.headers["Cache-Control"]
    [ { _describe: 1 }, { _choices: "user" } ].each do |params|
      show_through ClientForm, nil, **params
      assert_match(/\A(private, )?no-store\z/, response.headers["Cache-Control"])
    end
  end

  test "comes with the answer to a save that asks, which is the same save with it or without" do
    key, url = new_key, "/projects/#{@project.id}"
    form = form_for(Project) { attribute :title, readonly: ->(project) { project.title == "Done" } }
    FormsController.form = form
    update({ title: "Done" }, url: "/forms/#{@project.id}?_describe=1", key:)
    assert_equal({ @project.id.to_s => { "locked" => true } }, json.dig("_form", "forms", 0, "title", "rows"))

    assert_equal "arrived", settle(key, :patch, url.sub("projects", "forms"))["outcome"]
    assert_equal [ "own", false ], [ response.headers["Nestform-Answer"], json["record"].key?("_form") ]
  end

  test "an Active Model object describes itself too" do
    model = Class.new do
      include ActiveModel::Model
      attr_accessor :plan
      validates :plan, inclusion: %w[ free paid ]
      def self.name = "Order"
    end
    assert_equal %w[ free paid ], describe(form_for(model) { attribute :plan }, model.new).dig("forms", 0, "plan", "choices").pluck("value")
  end

  test "when: becomes the class's own" do
    form = named("OrderForm", Project) do
      attributes :status, :archived, :seats, :budget, :code
      attribute :due_on, when: { status: :active, archived: false }
      attribute :title, when: { seats: 1..2, code: nil }
      belongs_to :client, scope: :any, required: true, when: { budget: "1.50" }
    end
    source = source_of(form)
    assert_includes source, "field.date({ when: (record) => record.status === 'active' && !record.archived })"
    assert_includes source, "when: (record) => [1, 2].includes(record.seats) && !record.code"
    assert_match(/required: true,\s+when: \(record\) => \(record.budget && Number\(record.budget\)\) === 1.5/, source)

    assert_mistake(/needs kind to be an attribute of the same form/) { source_of(named("OrderForm", Project) { attribute :title, when: { kind: 1 } }) }
    assert_mistake(/status is :lost, which it cannot be/) { source_of(named("OrderForm", Project) { attributes :title, :status, when: { status: :lost } }) }
  end

  test "the class leaves out a blank row if a reject_if lambda would drop it" do
    judges = [ ->(row) { row[:title].blank? }, ->(row) { row[:title] == "skip" }, ->(row) { row.fetch(:other) }, :new_record? ]
    sources = judges.map do |reject_if|
      model = variant_of(Project) { has_many(:tasks, foreign_key: :project_id) && accepts_nested_attributes_for(:tasks, reject_if:) }
      source_of(named("OrderForm", model) { has_many(:tasks) { attributes :title } })
    end
    assert_equal [ true, false, false, false ], sources.map { _1.include?("rejectIf: 'allBlank'") }
  end

  test "an option that takes no lambda refuses one" do
    %i[ write_only create_only sensitive required type label hint as when errors_from ].each do |option|
      assert_mistake(/TestForm.title has a lambda as its #{option}:/) { form_for(Project) { attribute :title, option => -> { false } } }
    end
    %i[ form position position_from movable ids ].each do |option|
      assert_mistake(/has a lambda as its #{option}:/) { form_for(Project) { has_many :tasks, option => -> { false } } }
    end
    assert_mistake(/would always be true/) { form_for(Project) { attribute :title, readonly: :archived? } }
    assert_mistake(/would always be true/) { form_for(Project) { attribute :title, if: "admin?" } }
    assert_mistake(/a lambda of 2 arguments/) { form_for(Project) { attribute :title, if: ->(_, _) { } } }
    assert_mistake(/needs attributes and their values/) { form_for(Project) { attribute :title, when: { code: -> { 1 } } } }
  end

  private
    def describe(form, record) = form.new(record).as_json(describe: true)["_form"]
end
