require_relative "test_helper"

# Ann may do everything, and Ben may not.
class PermissionsTest < FormTest
  FORBIDDEN = "cannot be changed".freeze
  AS_BEN = { headers: { "X-User" => "Ben" } }.freeze
  IS_ANN = -> { context.current_user.name == "Ann" }
  IS_BEN = -> { context.current_user.name == "Ben" }

  setup do
    @client = @ann.clients.create!(name: "Acme")
    @project.update!(budget: 1234, client: @client, seats: 3, due_on: Date.current)
    @form = form_for(Project) do
      detect_conflicts
      attribute :title
      attribute :budget, if: IS_ANN
      attributes :status, :archived, :seats, :logo, readonly: IS_BEN
      belongs_to :client, scope: :any, title: :name, readonly: IS_BEN
      has_many(:labels, ids: true, scope: :any, title: :name, if: IS_ANN)
      has_one(:brief, if: IS_ANN) { attributes :summary }
      has_many(:tasks, readonly: IS_BEN) { attributes :title }
    end
  end

  test "a hidden member is neither rendered nor described, for that person alone" do
    @project.create_brief!(summary: "Secret")
    3.times do |turn|
      show_through @form, @project, _describe: 1, **(turn.odd? ? AS_BEN : {})
      assert_equal [ turn.even? ] * 5, %w[ budget 1234 labels brief summary ].map { response.body.include?(_1) }
    end
    save_through @form, @project, { title: "Barn" }, **AS_BEN
    assert_equal [ 200, false ], [ response.status, response.body.include?("1234") ]
  end

  test "a lambda that says false forbids nothing" do
    save_through @form, @project, { budget: 5, status: "active", client_id: nil, tasks_attributes: [ { id: @dig.id, title: "Fill" } ] }
    assert_equal [ 5, "active", nil, "Fill" ], [ *@project.reload.values_at(:budget, :status, :client), @dig.reload.title ]
  end

  test "a change that the person may not make is an error on that member, and nothing is saved" do
    changes = { title: "Barn", budget: 5, status: "active", client_id: nil, label_ids: [], brief_attributes: { summary: "x" }, tasks_attributes: [ { id: @dig.id, title: "Fill" } ] }
    expected = %w[ budget status client labels brief tasks ].to_h { [ [ _1 ], FORBIDDEN ] }
    assert_invalid(expected) { save_through @form, @project, changes, **AS_BEN }
    assert_invalid(expected) { save_through @form, @project, changes, headers: { "X-User" => "Ben", "Precognition" => "true" } }
    assert_invalid([ "logo" ] => FORBIDDEN) { patch "/forms/#{@project.id}", params: { project: { logo: upload } }, **AS_BEN }
  end

  test "a read-only list takes no new row and no removal" do
    [ { _key: "k", title: "New" }, { id: @dig.id, _destroy: true } ].each do |row|
      assert_invalid([ "tasks" ] => FORBIDDEN) { save_through @form, @project, { tasks_attributes: [ row ] }, **AS_BEN }
    end
  end

  test "a read-only value that is sent as it is, or as it was loaded, is no change" do
    whole = { title: "Barn", status: "draft", seats: "3", client_id: @client.id.to_s, tasks_attributes: [ { id: @dig.id, title: "Dig" } ] }
    save_through @form, @project, whole, **AS_BEN
    assert_equal "Barn", @project.reload.title

    @project.update!(seats: 4)
    save_through @form, @project, { title: "Hut", seats: 3, _was: { title: "Barn", seats: 3 } }, **AS_BEN
    assert_equal [ "Hut", 4 ], @project.reload.values_at(:title, :seats)
  end

  test "a new record may have its defaults and blanks, and nothing else" do
    save_through @form, nil, { title: "Barn", status: "draft", archived: false, seats: nil, budget: nil, client_id: nil, label_ids: [], tasks_attributes: [] }, **AS_BEN
    assert_response 201
    assert_invalid([ "status" ] => FORBIDDEN, [ "budget" ] => FORBIDDEN) { save_through @form, nil, { title: "Barn", status: "active", budget: 1 }, **AS_BEN }
  end

  test "a right guess at a hidden value gets the answer that a wrong one does" do
    brief = @project.create_brief!(summary: "Secret")
    answers = [ [ 1234, "Secret", brief.id ], [ 1, "Guess", 0 ] ].map do |budget, summary, id|
      guesses = [ { budget: }, { brief_attributes: { id:, summary: } }, { _was: { budget:, brief_attributes: { id:, summary: } } } ]
      guesses.map { |guess| save_through(@form, @project, guess, **AS_BEN) && [ response.status, json["errors"] ] }
    end
    assert_equal answers.first, answers.last
    assert_equal [ 422, 422, 200 ], answers.first.map(&:first)
  end

  test "so does one at a value that is never shown" do
    form = form_for(Project) { attribute :secret, write_only: true, readonly: IS_BEN }
    assert_invalid([ "secret" ] => FORBIDDEN) { save_through form, @project, { secret: "hidden" }, **AS_BEN }
  end

  test "an error on a hidden member is told without the model's message" do
    model = variant_of(Project) { validates :budget, numericality: { less_than: 10, message: "%{value} is too much" } }
    form = form_for(model) { attribute(:title) && attribute(:budget, if: IS_ANN) }
    assert_invalid([] => "Budget is invalid") { save_through form, @project, { title: "Barn" }, **AS_BEN }
  end

  test "a lambda that takes the row is asked of it as it is stored, and of a blank one for a new row" do
    form = form_for(Project) do
      has_many :tasks do
        attribute :title, readonly: ->(task) { task.position == 1 }
        attribute :position, if: ->(task) { task.project.title == "Shed" && task.title != "Pour" }
      end
    end
    show_through form, @project, _describe: 1
    assert_equal [ %w[ id lock_version title position ], %w[ id lock_version title ] ], json["tasks"].map(&:keys)
    rows = json.dig("_form", "forms", 1).transform_values { _1["rows"] }
    assert_equal({ "title" => { @dig.id.to_s => { "locked" => true } }, "position" => { @pour.id.to_s => { "hidden" => true } } }, rows)

    assert_invalid([ "tasks", { id: @dig.id }, "title" ] => FORBIDDEN) { save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 5, title: "Fill" } ] } }
    save_through form, @project, { tasks_attributes: [ { id: @pour.id, title: "Mix" }, { title: "New", position: 1 } ] }
    assert_equal %w[ Dig Mix New ], @project.tasks.reload.sort_by(&:id).map(&:title)
  end

  test "such a lambda makes no query for each row" do
    form = form_for(Project) { has_many(:tasks) { belongs_to(:client, scope: :any) && attribute(:title, if: ->(task) { task.client&.name != "x" }) } }
    counts = [ 1, 20 ].map do |more|
      more.times { @project.tasks.create!(title: "More", client: @ann.clients.create!(name: "One")) }
      count_queries { show_through form, @project, _describe: 1 }
    end
    assert_equal counts.first, counts.last
  end

  test "a row cannot move into or out of a list that the person may not write" do
    board = Board.create!(lanes_attributes: %w[ Open Closed ].map { { name: _1, cards_attributes: [ { title: _1 } ] } })
    open, closed = board.lanes.sort_by(&:id)
    form = form_for(Board) { has_many(:lanes) { has_many(:cards, movable: true, readonly: ->(lane) { lane.name == "Closed" }) { attributes :title } } }
    [ [ open, closed ], [ closed, open ] ].each do |from, to|
      data = { lanes_attributes: [ { id: from.id, cards_attributes: [ { id: from.cards.first.id, lane_id: to.id } ] } ] }
      assert_invalid([ "lanes", { id: from.id }, "cards" ] => FORBIDDEN) { save_through form, board, data }
    end
  end

  test "declared choices are enforced, and a stored value may stay" do
    form = form_for(Project) { attribute(:title) && attribute(:seats, choices: -> { context.current_user.name == "Ann" ? [ 1, 9 ] : [ 1 ] }) }
    assert_invalid([ "seats" ] => "is not included in the list") { save_through form, @project, { seats: 9 }, **AS_BEN }
    [ 3, "1", nil ].each do |seats|
      save_through form, @project, { seats: }, **AS_BEN
      assert_response 200
    end
  end

  test "a choice is stored as it is declared, and a lambda that gives nil allows nothing" do
    form = form_for(Project) { attribute(:seats, choices: [ 10 ]) && attribute(:status, choices: -> { Project.statuses }) && attribute(:title, choices: -> { }) }
    save_through form, @project, { seats: "1000000e-5", status: "active" }
    assert_equal [ 10, "active" ], @project.reload.values_at(:seats, :status)
    assert_invalid([ "title" ] => "is not included in the list") { save_through form, @project, { title: "Barn" } }
  end

  test "a has_one that holds what the person may not write cannot be replaced" do
    @project.create_brief!(summary: "Signed")
    form = form_for(Project) { has_one(:brief) { attribute :summary, readonly: ->(brief) { brief.summary == "Signed" } } }
    assert_invalid([ "brief" ] => FORBIDDEN) { save_through form, @project, { brief_attributes: { summary: "Forged" } } }
    @project.brief.update!(summary: "Draft")
    save_through form, @project, { brief_attributes: { summary: "New" } }
    assert_equal "New", Brief.sole.summary
  end

  test "nor can one whose own rows hold that" do
    model = variant_of(Project) { has_one(:schedule, foreign_key: :project_id) && accepts_nested_attributes_for(:schedule) }
    form = form_for(model) { has_one(:schedule) { attribute(:zone) && has_many(:slots) { attribute :day, readonly: IS_BEN } } }
    Schedule.create!(project_id: @project.id, zone: "UTC", slots: [ Slot.new(day: "Monday") ])
    assert_invalid([ "schedule" ] => FORBIDDEN) { save_through form, @project, { schedule_attributes: { zone: "CET" } }, **AS_BEN }
  end

  test "a subtype's restriction holds for a row that names no type" do
    model = variant_of(Project) { has_many(:text_blocks, foreign_key: :project_id) && accepts_nested_attributes_for(:text_blocks) }
    blocks = form_for(Block) { attribute(:heading) && subtype(TextBlock) { attribute :heading, readonly: IS_BEN } }
    assert_invalid([ "text_blocks", { _key: "k" }, "heading" ] => FORBIDDEN) do
      save_through form_for(model) { has_many :text_blocks, form: blocks }, @project, { text_blocks_attributes: [ { _key: "k", heading: "Mine" } ] }, **AS_BEN
    end
  end

  test "an error is placed by what the person saw, and not by what they have sent" do
    @project.update!(due_on: nil)
    form = form_for(Project) do
      attributes :title, :status
      attribute :due_on, if: ->(project) { project.draft? }
      has_many :tasks, if: ->(project) { project.title.start_with?("S") }
    end
    assert_invalid([ "title" ] => "can't be blank", [ "due_on" ] => "can't be blank") { save_through form, @project, { title: nil, status: "active" } }
  end

  test "a new row is described under each parent" do
    board = Board.create!(lanes_attributes: [ { name: "Free" }, { name: "Priced" } ])
    form = form_for(Board) { has_many(:lanes) { has_many(:cards) { attribute :points, if: ->(card) { card.lane.name == "Priced" } } } }
    points = show_through(form, board, _describe: 1).dig("_form", "forms", 2, "points")
    assert_equal [ true, { "cards #{Lane.find_by!(name: "Priced").id}" => { "hidden" => false } } ], points.values_at("hidden", "rows")
  end

  test "a blank row knows its parent when its callbacks run" do
    task = variant_of(Task) { after_initialize { self.title ||= project.title } }
    model = variant_of(Project) { has_many(:tasks, foreign_key: :project_id, inverse_of: :project, anonymous_class: task) && accepts_nested_attributes_for(:tasks) }
    form = form_for(model) { has_many(:tasks) { attribute :position, readonly: ->(row) { row.title == "Shed" } } }
    assert show_through(form, @project, _describe: 1).dig("_form", "forms", 1, "position", "locked")
    assert_invalid([ "tasks", { _key: "k" }, "position" ] => FORBIDDEN) { save_through form, @project, { tasks_attributes: [ { _key: "k", position: 3 } ] } }
  end

  test "form data may repeat a read-only JSON value that is empty" do
    FormsController.form = form_for(Project) { attribute(:logo) && attribute(:settings, readonly: IS_BEN) }
    patch "/forms/#{@project.id}", params: { project: { logo: upload, settings: "" } }, **AS_BEN
    assert_response 200
  end

  test "a row whose link to its parent is locked does not move" do
    board = Board.create!(lanes_attributes: [ { cards_attributes: [ { title: "Dig" } ] }, { name: "Done" } ])
    from, to = board.lanes.sort_by(&:id)
    form = form_for(Board) { has_many(:lanes) { has_many(:cards, movable: true) { belongs_to :lane, scope: :any, readonly: IS_BEN } } }
    data = { lanes_attributes: [ { id: from.id, cards_attributes: [ { id: Card.sole.id, lane_id: to.id } ] } ] }
    assert_invalid([ "lanes", { id: from.id }, "cards" ] => FORBIDDEN) { save_through form, board, data, **AS_BEN }
  end

  test "the classes require nothing that a person may be unable to set" do
    form = named("OrderForm", Project) { attribute :title, readonly: IS_BEN }
    assert_includes source_of(form), "title: field.string(),"
    assert_equal({ "label" => "Title", "required" => true, "locked" => true }, described(form, @project, **AS_BEN)["title"])
  end

  test "the context is the running action's controller, and a form with none says so" do
    acting { render json: [ form.new(record) ] }
    assert_equal [ true, false ], [ {}, AS_BEN ].map { show_through(@form, @project, **_1).first.key?("budget") }
    assert_mistake(/the if: of TestForm.budget met a nil. The form has no context/) { @form.new(@project).as_json }
  end

  test "a lambda that fails on a blank row says why" do
    form = form_for(Project) { has_many(:tasks) { attribute :title, readonly: ->(task) { task.title.start_with?("D") } } }
    assert_mistake(/For a new row it is given a blank Task/) { described(form, @project) }
  end

  test "a link that only some may write still needs a scope" do
    assert_mistake(/must say which/) { form_for(Project) { belongs_to :client, readonly: IS_BEN } }
  end
end
