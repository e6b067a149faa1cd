require_relative "test_helper"

# What `reject_if` and the models' callbacks do to rows.
class CallbacksTest < FormTest
  test "reject_if sees a saved row whole, with its links and its own rows" do
    client, sub = Client.create!(name: "Cy"), @dig.subtasks.create!(title: "Sub")
    other = @dig.subtasks.create!(title: "Other")
    @dig.update!(client:)
    seen = nil
    form = judged_by { |row| (seen = row.deep_dup) && false }
    save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 7, subtasks_attributes: [ { id: sub.id, position: 2 }, { title: "New" } ] } ] }

    assert_equal [ "Dig", 7, client.id ], seen.values_at(:title, "position", :client_id)
    assert_equal [ [ sub.id, "Sub", 2 ], [ other.id, "Other", nil ], [ nil, "New", nil ] ], seen[:subtasks_attributes].pluck(:id, :title, :position).sort_by { _1.first || Float::INFINITY }
    assert_equal [ 7, 2, 3 ], [ @dig.reload.position, sub.reload.position, @dig.subtasks.count ]
  end

  test "an edit is kept though reject_if reads what was not touched, and dropped if it reads what was emptied" do
    @dig.update!(client: Client.new(name: "Cy"))
    form = judged_by { |row| row[:client_id].blank? || row[:title].strip.empty? }
    save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 7 } ] }
    save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 8, client_id: nil } ] }
    assert_equal 7, @dig.reload.position
  end

  test "it sees a key whose record is gone, what is readonly, and what the model fills in" do
    seen = nil
    task = variant_of(Task) { after_initialize { self.position ||= 5 } }
    model = variant_of(Project) do
      has_many :tasks, anonymous_class: task
      accepts_nested_attributes_for :tasks, reject_if: ->(row) { (seen = row) && false }
    end
    form = form_for(model) do
      has_many :tasks do
        attribute :position
        attribute :title, readonly: true
        belongs_to :client, readonly: true
      end
    end
    @dig.update!(client_id: 999_999, position: nil)
    save_through form, @project, { tasks_attributes: [ { id: @dig.id } ] }
    assert_equal [ 999_999, "Dig", 5 ], seen.values_at(:client_id, :title, :position)
  end

  test "what it has only seen is not assigned" do
    form = judged_by { false }
    updates = queries { save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 7 } ] } }.grep(/\AUPDATE .tasks/)
    assert_no_match(/title|client/, updates.sole)
  end

  test "a reject_if may still edit the row" do
    form = judged_by do |row|
      row[:title] = row[:title].upcase
      row.delete(:client_id)
      row.merge!(_destroy: true) if row[:position] == 0
      false
    end
    save_through form, @project, { tasks_attributes: [ { id: @dig.id, client_id: Client.create!(name: "Cy").id }, { id: @pour.id, position: 0 } ] }
    assert_equal [ [ "DIG", nil ] ], Task.pluck(:title, :client_id)
  end

  test "it sees a linked record whole, with its rich text and its files" do
    seen = nil
    model = task_with_nested_project(reject_if: ->(row) { (seen = row) && false })
    @project.update!(notes: "Hi", logo: upload)
    form = form_for(model) { belongs_to(:project, scope: :any) { attributes :title, :notes, :logo } }
    save_through form, @dig, { project_attributes: { id: @project.id, title: "Barn" } }
    assert_equal [ "Barn", "Hi", @project.logo.signed_id ], seen.values_at(:title, :notes, :logo)
  end

  test "rows that a callback clears and builds again are replaced, with the rows below them" do
    rows = [ { _key: "a", title: "Same", subtasks_attributes: [ { _key: "s", title: "Sub" } ] }, { _key: "b", title: "Same" }, { _key: "c" } ]
    {
      before_save: proc { tasks.map(&:title).uniq.tap { tasks.clear }.each { |title| tasks.build(title:) } },
      before_validation: proc { self.tasks = tasks.map(&:title).uniq.map { |title| Task.new(title:) } },
      after_save: proc { tasks.map(&:title).uniq.tap { tasks.destroy_all }.each { |title| tasks.create!(title:) } }
    }.each do |callback, rebuild|
      save_through tasks_form(variant_of(Project) { send(callback, &rebuild) }), nil, { title: "Barn", tasks_attributes: rows }
      assert_equal [ { "replaced" => "a" }, { "replaced" => "b" }, { "_key" => "c", "rejected" => true }, { "replaced" => "s" } ], json["_keys"], callback
      assert_equal [ "Same" ], json["tasks"].pluck("title")
    end
  end

  test "a row that is merged into its twin is replaced, and the twin has its id" do
    model = variant_of(Project) { before_validation { tasks.group_by(&:title).each_value { _1.drop(1).each(&:mark_for_destruction) } } }
    save_through tasks_form(model), @project, { tasks_attributes: [ { _key: "a", title: "Roof" }, { _key: "b", title: "Roof" } ] }
    assert_equal [ { "_key" => "a", "id" => Task.find_by!(title: "Roof").id }, { "replaced" => "b" } ], json["_keys"]
  end

  test "a first row that the action has built is saved beside the request's" do
    acting { save_form(form.new(@project = Project.new(tasks: [ Task.new(title: "Roof") ]))) }
    save_through ProjectForm, nil, { title: "Barn", tasks_attributes: [ { _key: "k", title: "Roof" } ] }
    assert_equal %w[ Roof Roof ], json["tasks"].pluck("title")
  end

  private
    def judged_by(&reject_if) = tasks_form(variant_of(Project) { accepts_nested_attributes_for :tasks, allow_destroy: true, reject_if: })

    def tasks_form(model)
      form_for(model) do
        attributes :title
        has_many :tasks do
          attributes :title, :position
          belongs_to :client, scope: :any
          has_many :subtasks, form: self
        end
      end
    end
end
