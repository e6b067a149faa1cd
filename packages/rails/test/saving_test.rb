require_relative "test_helper"

class SavingTest < FormTest
  test "creates a tree, and names every new row" do
    create({
      title: "Barn", client_attributes: { _key: "c", name: "Cy" }, brief_attributes: { _key: "b", summary: "Big" },
      tasks_attributes: [
        { _key: "t1", title: "Same", position: 2, subtasks_attributes: [ { _key: "s", title: "Sub", subtasks_attributes: [ { _key: "ss", title: "Deep" } ] } ] },
        { _key: "t2", title: "Same", position: 1 }
      ]
    })

    assert_response 201
    project = Project.find(json["id"])
    assert_equal [ project.client_id, project.brief.id ], [ id_of("c"), id_of("b") ]
    assert_equal [ id_of("t2"), id_of("t1") ], project.tasks.order(:position).ids
    assert_equal [ id_of("t1"), id_of("s") ], Task.find([ id_of("s"), id_of("ss") ]).map(&:parent_id)
    assert_equal ProjectForm.new(project).as_json.except("token"), json.except("_keys", "token")
  end

  test "updates, adds and removes rows, and leaves the rest" do
    update({ id: @project.id, tasks_attributes: [ { id: @dig.id, _destroy: true }, { _key: "k", title: "Roof", position: 3 } ] })
    assert_response 200
    assert_equal [ [ @pour.id, "Pour" ], [ id_of("k"), "Roof" ] ], json["tasks"].pluck("id", "title")
  end

  test "saves with no key of either kind" do
    update({ tasks_attributes: [ { title: "Roof" } ] }, key: nil)
    assert_equal [ 3, [], 0 ], [ @project.tasks.count, json["_keys"], Nestform::Key.count ]
  end

  test "answers an unchanged record, also with no root key in form data" do
    update({})
    assert_equal [ 200, 0 ], [ response.status, json["lock_version"] ]
    patch "/projects/#{@project.id}"
    assert_equal [ 200, "Shed" ], [ response.status, json["title"] ]
  end

  test "a key does not make a blank row worth saving" do
    update({ tasks_attributes: [ { _key: "blank", title: "" }, { _key: "kept", title: "Roof" } ] })
    assert_equal [ { "_key" => "blank", "rejected" => true }, { "_key" => "kept", "id" => Task.find_by!(title: "Roof").id } ], json["_keys"]
  end

  test "rows below a rejected row are rejected" do
    update({ tasks_attributes: [ { _key: "a", title: "Gone", _destroy: true, subtasks_attributes: [ { _key: "b", title: "Sub" } ] } ],
             blocks_attributes: [ { _key: "c", heading: "skip" } ] })
    assert_equal %w[ a b c ].map { { "_key" => _1, "rejected" => true } }, json["_keys"].sort_by { _1["_key"] }
    assert_equal [ 2, 0 ], [ Task.count, Block.count ]
  end

  test "replaces and removes a has_one" do
    old = @project.create_brief!(summary: "Old")
    update({ brief_attributes: { _key: "k", summary: "New" } })
    assert_equal [ id_of("k") ], Brief.ids - [ old.id ]
    update({ brief_attributes: { id: id_of("k"), _destroy: true } })
    assert_equal [ nil, 0 ], [ json.fetch("brief"), Brief.count ]
  end

  test "an update_only has_one gives the id of the row that it updated" do
    schedule = @project.create_schedule!(zone: "UTC", slots_attributes: [ { day: "Mon" } ])
    update({ schedule_attributes: { _key: "k", zone: "CET", slots_attributes: [ { id: schedule.slots.first.id, _destroy: true } ] } })
    assert_equal [ schedule.id, "CET", [] ], [ id_of("k"), schedule.reload.zone, schedule.slots.to_a ]
  end

  test "links, unlinks, and edits the record that it has just linked" do
    client, labels = @ann.clients.create!(name: "Cy"), %w[ a b ].map { @ann.labels.create!(name: _1) }
    update({ client_id: client.id, client_attributes: { id: client.id, name: "Cyd" }, label_ids: labels.map(&:id) })
    assert_equal [ "Cyd", %w[ a b ] ], [ @project.reload.client.name, json["labels"].pluck("name") ]
    update({ client_id: nil, label_ids: [] })
    assert_equal [ nil, [], 1, 2 ], [ json["client"], json["labels"], Client.count, Label.count ]
  end

  test "checks the links of many rows with one query" do
    clients = Array.new(20) { @ann.clients.create!(name: "c") }
    lookups = 0
    counter = ->(*, event) { lookups += 1 if event[:sql].match?(/FROM .clients. WHERE .clients...user_id/) }
    ActiveSupport::Notifications.subscribed(counter, "sql.active_record") do
      update({ tasks_attributes: clients.map { { title: "t", client_id: _1.id } } })
    end
    assert_equal [ 1, 20 ], [ lookups, Task.where(client: clients).count ]
  end

  test "builds each row as its subtype, and writes that subtype's attributes only" do
    update({ blocks_attributes: [ { _key: "t", type: "TextBlock", body: "b", source: "s" }, { _key: "p", type: "PhotoBlock", source: "s" } ] })
    text, photo = Block.find([ id_of("t"), id_of("p") ])
    assert_equal [ TextBlock, "b", nil, PhotoBlock ], [ text.class, text.body, text.source, photo.class ]

    update({ blocks_attributes: [ { id: text.id, body: "edited", source: "s" } ] })
    assert_equal [ "edited", nil ], text.reload.values_at(:body, :source)
  end

  test "links, creates and edits through a polymorphic belongs_to" do
    label = @ann.labels.create!(name: "l")
    update({ pins_attributes: [
      { _key: "a", target_id: label.id, target_type: "Label" },
      { _key: "b", target_type: "Client", target_attributes: { _key: "c", name: "Cy" } }
    ] })
    assert_equal [ [ "Label", label.id ], [ "Client", id_of("c") ] ], json["pins"].pluck("target").pluck("type", "id")

    update({ pins_attributes: [ { id: id_of("b"), target_attributes: { id: id_of("c"), name: "Cyd" } } ] })
    assert_equal "Cyd", Client.sole.name
  end

  test "finds rows by a composite key and by a key with another name" do
    update({ milestones_attributes: [ { _key: "m", code: "A", name: "One" } ], tickets_attributes: [ { _key: "t", subject: "One" } ] })
    assert_equal [ [ @project.id, "A" ], Ticket.sole.uuid ], [ id_of("m"), id_of("t") ]

    update({ milestones_attributes: [ { id: id_of("m"), name: "Two" } ], tickets_attributes: [ { id: id_of("t"), subject: "Two" } ] })
    assert_equal %w[ Two Two ], [ Milestone.sole.name, Ticket.sole.subject ]
  end

  test "a stale lock_version is a 409, on the record or a row, whatever its column" do
    Project.find(@project.id).update!(title: "Theirs")
    Task.find(@dig.id).update!(title: "Theirs")
    assert_refused(409) { update({ lock_version: 0, title: "Mine" }) }
    assert_refused(409) { update({ title: "Mine", tasks_attributes: [ { id: @dig.id, lock_version: 0, _destroy: true } ] }) }

    update({ lock_version: 1, tasks_attributes: [ { id: @dig.id, lock_version: 1, title: "Mine" } ] })
    assert_equal [ 2, "Mine" ], json["tasks"].first.values_at("lock_version", "title")
  end

  test "a change between the load and the write is a 409" do
    form = form_for(Task) { attributes :title }
    form.define_method(:initialize) { |task| super(task).tap { Task.find(task.id).update!(title: "Theirs") } }
    save_through form, @dig, { lock_version: 0, title: "Mine" }
    assert_equal [ 409, "Theirs" ], [ response.status, @dig.reload.title ]
  end

  test "writes attr_readonly on a create only" do
    create({ title: "Barn", code: "B" })
    update({ code: "C" }, url: "/projects/#{json["id"]}")
    assert_equal [ 200, "B" ], [ response.status, json["code"] ]
  end

  test "writes a store through its accessor, or whole, and refuses a form that does both" do
    schedule = Schedule.create!(looks: { size: 2 })
    save_through form_for(Schedule) { attributes :colour }, schedule, { colour: "red" }
    assert_equal({ "size" => 2, "colour" => "red" }, schedule.reload.looks)
    assert_mistake(/writes looks both whole and through colour/) { form_for(Schedule) { attributes :colour, :looks }.new(schedule).as_json }
  end

  test "the analysis of a file leaves the lock alone, with the setting that Rails has from 7.2 on" do
    update_with_form_data({ logo: upload })
    @project.reload.logo.blob.update!(metadata: { analyzed: true, width: 1 })
    update({ title: "Barn", lock_version: json["lock_version"] })
    assert_response ActiveStorage.respond_to?(:touch_attachment_records) ? 200 : 409
  end

  test "gives a writer with no column a string" do
    save_through form_for(Schedule) { attribute :city, write_only: true }, Schedule.create!, { city: 12 }
    assert_equal "Europe/12", Schedule.sole.zone
  end

  test "keeps the nulls in a JSON column" do
    update({ settings: { grid: [ 8, nil, 6 ] } })
    assert_equal({ "grid" => [ 8, nil, 6 ] }, @project.reload.settings)
  end

  test "reads form data" do
    @project.update!(settings: { "a" => 1 }, labels: [ @ann.labels.new ], seats: 3)
    update_with_form_data({ logo: upload, settings: "", seats: "", label_ids: [ "" ], lock_version: "1",
      tasks_attributes: { "0" => { id: @dig.id.to_s, _destroy: "true" }, "1" => { _key: "k", title: "Roof", _destroy: "false" } } })
    assert_equal [ nil, nil, [] ], json.values_at("settings", "seats", "labels")
    assert_equal [ @pour.id, id_of("k") ], json["tasks"].pluck("id")
  end

  test "attaches, keeps and removes files" do
    update_with_form_data({ logo: upload("logo"), photos: [ upload("one", name: "1.txt") ] })
    update_with_form_data({ photos: [ json["photos"].sole["signed_id"], upload("two", name: "2.txt") ] })
    assert_equal [ %w[ 1.txt 2.txt ], %w[ one two ] ], [ json["photos"].pluck("name"), @project.reload.photos.map(&:download).sort ]

    get json["logo"]["url"]
    follow_redirect!
    assert_equal "logo", response.body

    update({ logo: nil, photos: [] })
    assert_equal [ nil, [] ], json.values_at("logo", "photos")
  end

  test "rich text comes back as it was sent" do
    2.times { update({ notes: "<div>Hi <strong>you</strong></div>" }) }
    assert_equal "<div>Hi <strong>you</strong></div>", json["notes"]
  end

  test "runs the hook after the commit, with the record's changes" do
    in_transaction = nil
    saved = ActiveSupport::Notifications.subscribed(proc { in_transaction = Project.connection.transaction_open? }, "saved.planner") do
      hooked_projects { [ "Barn", "" ].each { |title| update({ title: }) } }
    end
    assert_equal [ [ %w[ Shed Barn ] ], false ], [ saved.map(&:saved_change_to_title), in_transaction ]
  end

  test "works in ActionController::API, and adds no action" do
    send_json :post, "/api/clients", { client: { name: "Cy" } }
    assert_equal [ 201, "Cy" ], [ response.status, json["name"] ]
    assert_equal %w[ create update ], Api::ClientsController.action_methods.sort
  end

  test "raises rather than call a row rejected that a custom writer has saved" do
    model = Class.new(Project) do
      def self.name = "Project"
      def brief_attributes=(attributes)
        build_brief(summary: attributes["summary"])
      end
    end
    form = form_for(model) { has_one(:brief) { attributes :summary } }
    assert_nothing_changes do
      assert_mistake(/brief_attributes= did not assign/) { save_through form, @project, { brief_attributes: { _key: "k", summary: "s" } } }
    end
  end
end
