require_relative "test_helper"

class GuardsTest < FormTest
  test "an undeclared or readonly attribute is not written" do
    assert_nothing_changes do
      update({ id: 0, secret: "x", tasks_count: 9, "due_on(1i)": "2020", tasks_attributes: [ { id: @dig.id, revision: 7, _nestform_key: "x" } ] }, key: nil)
    end
    assert_response 200
  end

  test "an undeclared or readonly relation is not written" do
    client = @ann.clients.create!(name: "Cy")
    assert_nothing_changes do
      update({ task_ids: [], tasks: [], labelings_attributes: [ {} ], labels_attributes: [ { name: "x" } ],
               tasks_attributes: [ { id: @dig.id, project_attributes: { id: @project.id, title: "x" }, client_attributes: { name: "x" } } ] }, key: nil)
      assert_response 200
      send_json :patch, "/user", { user: { client_ids: [], clients_attributes: [ { id: client.id, name: "x" } ] } }, key: nil
      assert_response 200
    end
  end

  test "an undeclared type is refused, and a saved row keeps its own" do
    [ "AdminBlock", "User", "Kernel", [ "TextBlock" ] ].each do |type|
      assert_refused(400, /must be one of TextBlock, PhotoBlock/) { update({ blocks_attributes: [ { type: } ] }) }
    end
    assert_refused(400, /must be one of Client, Label/) { update({ pins_attributes: [ { target_id: @ann.id, target_type: "User" } ] }) }
    assert_refused(400, /must be one of Client, Label/) { update({ pins_attributes: [ { target_type: "User", target_attributes: {} } ] }) }

    block = TextBlock.create!(project_id: @project.id, body: "b")
    assert_refused(400, /would change the class/) { update({ blocks_attributes: [ { id: block.id, type: "PhotoBlock", source: "s" } ] }) }
    update({ blocks_attributes: [ { id: block.id, type: block.type, heading: "Same class" } ] })
    assert_equal "Same class", block.reload.heading
  end

  test "a link that the association's own conditions would hide is refused" do
    form = form_for(Project) { has_many :named_labels, ids: true, scope: :any }
    named, unnamed = [ "Urgent", nil ].map { |name| @ann.labels.create!(name:) }
    assert_invalid([ "named_labels" ] => "is invalid") { save_through form, @project, { named_label_ids: [ named.id, unnamed.id ] } }
    save_through form, @project, { named_label_ids: [ named.id ] }
    assert_equal [ named.id ], json["named_labels"].pluck("id")
  end

  test "a store's column takes only an object" do
    form, schedule = form_for(Schedule) { attributes :looks }, Schedule.create!
    [ [ 1 ], true, 1.5, "x" ].each { |looks| assert_refused(400) { save_through form, schedule, { looks: } } }
  end

  test "a type is not written where the form has no subtypes" do
    save_through form_for(Project) { has_many(:blocks) { attributes :heading } }, @project, { blocks_attributes: [ { type: "AdminBlock" } ] }
    assert_instance_of Block, Block.sole
  end

  test "a row of another record is a 404" do
    other = Project.create!(title: "Other", tasks_attributes: [ { title: "t" } ], brief_attributes: { summary: "s" },
      schedule_attributes: { zone: "z" }, client_attributes: { name: "c" })
    @project.create_schedule!
    [
      { tasks_attributes: [ { id: other.tasks.first.id, title: "Mine" } ] },
      { tasks_attributes: [ { id: other.tasks.first.id, _destroy: true } ] },
      { brief_attributes: { id: other.brief.id, summary: "Mine" } },
      { schedule_attributes: { id: other.schedule.id, zone: "Mine" } },
      { client_attributes: { id: other.client.id, name: "Mine" } }
    ].each do |data|
      assert_refused(404, /not among these rows/) { update({ title: "Barn", **data }) }
      assert_refused(404) { create({ title: "Barn", **data }) }
    end
  end

  test "a row that is not movable cannot move, inside the tree or outside it" do
    other = Project.create!(title: "Other")
    sub = @dig.subtasks.create!(title: "Sub")
    assert_refused(404) { update({ tasks_attributes: [ { id: @pour.id, subtasks_attributes: [ { id: sub.id } ] } ] }) }
    assert_refused(400, /project_id would move/) { update({ tasks_attributes: [ { id: @dig.id, project_id: other.id } ] }) }
    assert_refused(400, /project_id would move/) { update({ tasks_attributes: [ { title: "New", project_id: other.id } ] }) }

    update({ tasks_attributes: [ { id: @dig.id, project_id: @project.id, title: "Whole" } ] })
    assert_equal "Whole", @dig.reload.title
  end

  test "a row's own link to its parent is not written from inside that parent" do
    row_form = form_for(Task) { belongs_to :project, scope: :any }
    form = form_for(Project) { has_many :tasks, form: row_form }
    other = Project.create!(title: "Other")
    [ other.id, nil ].each do |project_id|
      assert_refused(400, /would move/) { save_through form, @project, { tasks_attributes: [ { id: @dig.id, project_id: } ] } }
    end
  end

  test "a link outside its scope is a 422, the same as one to nothing" do
    client, label, mine = @ben.clients.create!(name: "Bens"), @ben.labels.create!, @ann.labels.create!
    [ client.id, 0, 10**30, "abc" ].each do |id|
      assert_invalid([ "client" ] => "is invalid") { update({ title: "Barn", client_id: id, client_attributes: { id:, name: "Mine" } }) }
    end
    assert_invalid([ "labels" ] => "is invalid") { update({ label_ids: [ mine.id, label.id ] }) }
    assert_invalid([ "tasks", { id: @dig.id }, "client" ] => "is invalid") { update({ tasks_attributes: [ { id: @dig.id, client_id: client.id } ] }) }
    assert_invalid([ "pins", { _key: "k" }, "target" ] => "is invalid") do
      update({ pins_attributes: [ { _key: "k", target_id: label.id, target_type: "Label" } ] })
    end
  end

  test "a link that is there already may stay outside its scope, and only where it is" do
    theirs, mine = @ben.labels.create!, @ann.labels.create!
    @project.labels << theirs
    update({ label_ids: [ theirs.id, mine.id ] })
    assert_equal [ theirs.id, mine.id ], @project.labels.reload.ids.sort

    @dig.update!(client: @ben.clients.create!(name: "Bens"))
    assert_invalid([ "tasks", { id: @pour.id }, "client" ] => "is invalid") do
      update({ tasks_attributes: [ @dig, @pour ].map { { id: _1.id, client_id: @dig.client_id } } })
    end
  end

  test "the type of a polymorphic link cannot change without its id" do
    pin = @project.pins.create!(target: @ann.labels.create!)
    assert_nothing_changes { update({ pins_attributes: [ { id: pin.id, target_type: "Client" } ] }, key: nil) }
  end

  test "a type with nothing to write cannot be created through a link" do
    assert_refused(400, /only links/) { update({ pins_attributes: [ { target_type: "Label", target_attributes: {} } ] }) }
  end

  test "a removal that the model does not allow is refused" do
    ticket = @project.tickets.create!
    @project.update!(client: @ann.clients.new(name: "Cy"))
    assert_refused(400, /allow_destroy/) { update({ tickets_attributes: [ { id: ticket.id, _destroy: true } ] }) }
    assert_refused(400, /allow_destroy/) { update({ client_attributes: { id: @project.client_id, _destroy: true } }) }
  end

  test "a body of the wrong shape is a 400" do
    [ "", "null", "[]", "1", "{}", '{"project":null}', '{"project":[]}', '{"project":"x"}', '{"title":"x"}' ].each do |body|
      assert_refused(400) { send_json :post, "/projects", body }
    end
    [ "{", %({"project":{"title":"\xFF"}}), %({"project":#{"[" * 200}#{"]" * 200}}) ].each do |body|
      assert_refused(400) { send_json :post, "/api/clients", body }
    end
    assert_refused(400) { send_json :post, "/projects", "title", headers: { "Content-Type" => "text/plain" } }
    assert_refused(400) { post "/projects", params: { plan: { title: "x" } } }
    assert_refused(400) { post "/projects", params: { project: "x" } }
    assert_refused(400) { update_with_form_data({ title: upload }) }
    assert_refused(400) { update_with_form_data({ settings: { a: upload } }) }
  end

  test "a member of the wrong shape is a 400 that names it" do
    [
      { title: [ "x" ] }, { title: { a: 1 } }, { title: "a\0b" }, { due_on: 5 }, { starts_at: { "1" => 2 } }, { logo: { io: "x" } }, { photos: "x" },
      { notes: 1 }, { lock_version: nil }, { lock_version: "x" }, { client_id: [ 1 ] }, { client_id: { a: 1 } }, { label_ids: 1 }, { label_ids: [ [ 1 ] ] },
      { brief_attributes: [] }, { brief_attributes: nil }, { tasks_attributes: "x" }, { tasks_attributes: [ 1 ] }, { tasks_attributes: [ nil ] },
      { tasks_attributes: { title: "x" } }
    ].each { |data| assert_refused(400, /project\.#{data.keys.first} /) { update(data) } }

    [
      [ { id: [ 1, 2 ] } ], [ { id: {} } ], [ { _key: 1 } ], [ { _key: "k" * 65 } ], [ { _key: "k" }, { _key: "k" } ], [ { _destroy: [] } ],
      [ { id: @dig.id }, { id: @dig.id, _destroy: true } ]
    ].each { |rows| assert_refused(400, /project\.tasks\./) { update({ tasks_attributes: rows }) } }
    assert_refused(400) { update({ milestones_attributes: [ { id: 1 } ] }) }
  end

  test "no value in any place is a 500" do
    values = [ nil, true, 0, -1.5, 10**30, "", "x", "9" * 200, [], [ nil ], [ "" ], [ [] ], [ {} ], {}, { "0" => {} }, { "id" => 1 } ]
    places = ->(schema) { %w[ id _key _destroy type lock_version ] + schema.fields.map(&:name) + schema.relations.flat_map { [ _1.nested_key, _1.ids_key, _1.type_key ] } }
    bodies = places.(ProjectForm.schema).product(values).map { |name, value| { name => value } }
    bodies += places.(TaskForm.schema).product(values).map { |name, value| { tasks_attributes: [ { "title" => "t", name => value } ] } }
    bodies += %w[ target_id target_type target_attributes ].product(values).map { |name, value| { pins_attributes: [ { "target_type" => "Client", name => value } ] } }
    bodies.each do |body|
      Project.transaction do
        update(body)
        assert_includes [ 200, 400, 404, 409, 422 ], response.status, body.inspect
        raise ActiveRecord::Rollback
      end
    end
  end

  test "too many rows are a 413, before any is looked up" do
    rows = Array.new(Nestform.config.max_rows + 1) { { id: 1 } }
    assert_refused(413, /max_rows/) { assert_empty queries { update({ tasks_attributes: rows }, key: nil) }.grep(/FROM .tasks./) }
    assert_refused(413, /max_rows/) { update({ label_ids: (0..Nestform.config.max_rows).to_a }) }
  end

  test "the limit counts the rows of all levels" do
    data = { tasks_attributes: [ { title: "t", subtasks_attributes: [ { title: "s" } ] * 2 } ] }
    with_config(max_rows: 2) { assert_refused(413) { update(data) } }
    with_config(max_rows: 3) { update(data) }
    assert_response 200
  end

  test "too many levels are a 413" do
    nest = ->(depth) { { tasks_attributes: [ (depth - 1).times.reduce({ title: "t" }) { |row, _| { title: "t", subtasks_attributes: [ row ] } } ] } }
    assert_refused(413, /max_depth/) { update(nest.(Nestform.config.max_depth + 1)) }
    update(nest.(Nestform.config.max_depth))
    assert_response 200
  end

  test "form data past Rack's limits is a 413" do
    rows = (0..Rack::Utils.multipart_total_part_limit).to_h { |index| [ index.to_s, { title: "t" } ] }
    photos = Array.new(Rack::Utils.multipart_file_limit + 1) { upload }
    { { logo: upload, tasks_attributes: rows } => /too many values/, { photos: } => /too many files/ }.each do |project, message|
      assert_refused(413, message) { update_with_form_data(project) }
      assert_refused(413, message) { post "/projects", params: { project: }, headers: { "Idempotency-Key" => new_key } }
    end
  end

  test "form data that is broken or nested too deeply is a 400" do
    part = ->(name) { %(--b\r\nContent-Disposition: form-data; name="#{name}"\r\n\r\nx\r\n) }
    [ "x", part.("project[title]"), "#{part.("project#{"[a]" * 200}")}--b--\r\n", "#{part.("project[title]")}#{part.("project[title][a]")}--b--\r\n" ].each do |body|
      assert_refused(400) { send_json :patch, "/projects/#{@project.id}", body, headers: { "Content-Type" => "multipart/form-data; boundary=b" } }
    end
  end

  test "the model's own limit is a 413" do
    assert_refused(413, /Maximum 3/) { update({ tickets_attributes: [ { subject: "s" } ] * 4 }) }
  end
end
