require_relative "test_helper"

class ErrorsTest < FormTest
  BLANK = "can't be blank".freeze

  setup { I18n.backend.store_translations(:en, errors: { messages: { blank: BLANK } }) }

  test "names the row of each error, also when several rows have the same" do
    assert_invalid(
      [ "title" ] => BLANK,
      [ "tasks", { id: @dig.id }, "title" ] => BLANK,
      [ "tasks", { id: @pour.id }, "title" ] => BLANK,
      [ "tasks", { id: @pour.id }, "subtasks", { _key: "a" }, "title" ] => BLANK,
      [ "tasks", { id: @pour.id }, "subtasks", { _key: "c" }, "title" ] => BLANK
    ) do
      subtasks_attributes = [ { _key: "a", title: "" }, { _key: "b", title: "Fine" }, { _key: "c", title: "" } ]
      update({ title: "", tasks_attributes: [ { id: @pour.id, title: "", subtasks_attributes: }, { id: @dig.id, title: "" } ] })
    end
  end

  test "is the same with index_errors" do
    ActiveRecord.index_nested_attribute_errors = true
    assert_invalid([ "tasks", { id: @pour.id }, "title" ] => BLANK) { update({ tasks_attributes: [ { id: @pour.id, title: "" } ] }) }
  ensure
    ActiveRecord.index_nested_attribute_errors = false
  end

  test "names a has_one, a belongs_to and a composite key" do
    milestone = @project.milestones.create!(code: "A", name: "One")
    assert_invalid(
      [ "brief", { _key: "b" }, "summary" ] => BLANK, [ "client", { _key: "c" }, "name" ] => BLANK,
      [ "milestones", { id: [ @project.id, "A" ] }, "name" ] => BLANK
    ) do
      update({ brief_attributes: { _key: "b" }, client_attributes: { _key: "c" }, milestones_attributes: [ { id: milestone.id, code: "B", name: "" } ] })
    end
  end

  test "ends the path at the row for an error on its base" do
    assert_invalid([] => "Nobody wants that", [ "tasks", { _key: "k" } ] => "Nobody wants that") do
      create({ title: "unwanted", tasks_attributes: [ { _key: "k", title: "unwanted" } ] })
    end
  end

  test "names untouched rows, and does not repeat them as an error of their list" do
    Task.update_all(title: "")
    assert_invalid([ "tasks", { id: @dig.id }, "title" ] => BLANK, [ "tasks", { id: @pour.id }, "title" ] => BLANK) do
      update({}, url: "/projects/#{@project.id}?step=launch")
    end
  end

  test "puts the error of a row with no key on its list" do
    assert_invalid([ "tasks" ] => "Title #{BLANK}") { update({ tasks_attributes: [ { title: "", position: 3 } ] }) }
  end

  test "keeps the errors of records that the form does not have" do
    form = form_for(Project) { attributes :title }
    form.define_method(:initialize) { |project| super(project).tap { project.build_brief } }
    assert_invalid([] => "Brief summary #{BLANK}") { save_through form, @project, { title: "Barn" } }
  end

  test "a join row that is invalid is a 422" do
    label = @ann.labels.create!(name: "retired")
    assert_invalid([] => "Label is retired") { update({ label_ids: [ label.id ] }) }
  end

  test "a save that a callback halts is a 422" do
    assert_invalid([] => "is invalid") { update({ title: "halted" }) }
  end

  test "a rollback while assigning is a 422" do
    form = form_for(Project) { attributes :title }
    form.define_method(:initialize) { |project| super(project).tap { project.define_singleton_method(:title=) { |_| raise ActiveRecord::Rollback } } }
    assert_invalid([] => "is invalid") { save_through form, @project, { title: "Barn" } }
  end

  test "a row that will not be destroyed has the error" do
    @dig.update!(title: "permanent")
    brief = @project.create_brief!(summary: "permanent")
    assert_invalid([ "tasks", { id: @dig.id } ] => "This one stays") { update({ title: "Barn", tasks_attributes: [ { id: @dig.id, _destroy: true } ] }) }
    assert_invalid([ "brief", { id: brief.id } ] => "This one stays") { update({ brief_attributes: { id: brief.id, _destroy: true } }) }
  end

  test "a has_one that will not be destroyed is not replaced" do
    @project.create_brief!(summary: "permanent")
    assert_invalid([] => "This one stays") { update({ brief_attributes: { _key: "k", summary: "New" } }) }
  end

  test "a refusal undoes a replaced has_one and an id list" do
    @project.create_brief!(summary: "Old")
    label = @ann.labels.create!
    assert_invalid([ "brief", { _key: "k" }, "summary" ] => BLANK) { update({ label_ids: [ label.id ], brief_attributes: { _key: "k" } }) }
  end

  test "a refusal is undone inside a transaction of the app's own" do
    label = @ann.labels.create!
    assert_invalid([ "title" ] => BLANK) { Project.transaction { update({ title: "", label_ids: [ label.id ] }) } }
  end

  test "a value that the model would raise for is an error on its field" do
    assert_invalid([ "status" ] => "is not included in the list", [ "seats" ] => "is invalid", [ "logo" ] => "is invalid", [ "due_on" ] => "is invalid") do
      update({ status: "lost", seats: 2**40, due_on: "99999999-01-01", logo: "not-a-signed-id" })
    end
  end
end
