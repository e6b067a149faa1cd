require_relative "test_helper"

class ConflictsTest < FormTest
  test "a third value is a 409, on the record or a row, and the other edits are not saved" do
    @project.update!(title: "Theirs")
    @dig.update!(title: "Theirs")
    assert_conflict({ title: "Mine", seats: 2, _was: { title: "Shed", seats: nil } })
    assert_conflict({ seats: 2, tasks_attributes: [ { id: @dig.id, title: "Mine", _was: { title: "Dig" } } ] })
  end

  test "edits to different fields both stand, and so does one that both have made" do
    @project.update!(title: "Theirs", seats: 2)
    update({ seats: 2, ratio: 0.5, _was: { seats: nil, ratio: nil } })
    assert_equal [ "Theirs", 2, 0.5 ], json.values_at("title", "seats", "ratio")
  end

  test "a value that is sent as it was loaded does not undo someone's change" do
    @project.update!(title: "Theirs", labels: [ label = Label.new ])
    update({ title: "Shed", label_ids: [], seats: 2, _was: { title: "Shed", label_ids: [], seats: nil } })
    assert_equal [ "Theirs", 2, [ label ] ], @project.reload.values_at(:title, :seats, :labels)
  end

  test "a value is the same however the client spells it" do
    @project.update!(budget: "12.5", ratio: 2, archived: false, due_on: "2026-03-04", opens_at: "09:30", starts_at: "2026-03-04T09:30:00.123456Z",
      settings: { "big" => 2**60 + 1, "n" => 1.0 }, address_line_1: "", notes: "<div>Hi</div>", logo: upload)
    was = { budget: "12.50", ratio: 2, archived: false, due_on: "2026-03-04", opens_at: "09:30", starts_at: "2026-03-04T04:30:00.123-05:00", status: "draft",
      settings: { n: 1, big: 2**60 }, address_line_1: nil, notes: "<div>Hi</div>", logo: [ @project.logo.signed_id(expires_in: 1.hour) ], photos: [], token: "old" }
    edits = { budget: 1, ratio: 1, archived: true, due_on: "2027-01-01", opens_at: "10:00", starts_at: nil, status: "active", settings: {}, address_line_1: "Here", notes: "", logo: nil, photos: [], token: "new" }
    assert_equal 200, update({ **edits, _was: was })

    blob = ActiveStorage::Blob.create_and_upload!(io: StringIO.new("x"), filename: "x")
    third = { budget: 7, ratio: 7, archived: nil, due_on: "2028-01-01", opens_at: "11:00", starts_at: "2028-01-01T00:00Z", status: nil, settings: [], address_line_1: "There", notes: "Bye", logo: blob.signed_id }
    third.each { |name, value| assert_conflict({ name => value, _was: was.slice(name) }) }
  end

  test "so is a number in a store that has no type" do
    schedule = Schedule.create!(colour: 2.0)
    assert_equal 200, save_through(form_for(Schedule) { attributes :colour }, schedule, { colour: "3", _was: { colour: 2 } })
  end

  test "form data has the starting values as JSON text" do
    @project.update!(settings: { "n" => 1 }, seats: 2)
    assert_equal 200, update_with_form_data({ settings: "", logo: upload, _was: { settings: { n: 1 } }.to_json })
    assert_refused(409) { update_with_form_data({ seats: "3", _was: { seats: 1 }.to_json }) }
  end

  test "links are compared by what they point at" do
    mine, theirs = %w[ Mine Theirs ].map { |name| @ann.clients.create!(name:) }
    a, b = Array.new(2) { @ann.labels.create! }
    @project.update!(client: theirs, labels: [ a, b ])
    assert_conflict({ client_id: mine.id, _was: { client_id: nil } })
    assert_conflict({ client_attributes: { name: "New" }, _was: { client_id: nil } })
    assert_conflict({ label_ids: [], _was: { label_ids: [ a.id ] } })
    assert_equal 200, update({ client_id: mine.id, label_ids: [], _was: { client_id: theirs.id.to_s, label_ids: [ b.id, a.id ] } })
  end

  test "a polymorphic link is its type and its id together" do
    client = @ann.clients.create!(name: "Cy")
    pin = @project.pins.create!(target: @ann.labels.create!(id: client.id))
    assert_conflict({ pins_attributes: [ { id: pin.id, target_type: "Label", target_id: @ann.labels.create!(id: client.id + 1).id, _was: { target_type: "Client", target_id: client.id } } ] })
  end

  test "removing a row that someone has changed is a 409, at any depth" do
    sub = @dig.subtasks.create!(title: "Sub")
    was = { title: "Dig", position: 1, client_id: nil, subtasks_attributes: [ { id: sub.id, title: "Sub", subtasks_attributes: [] } ] }
    removal = { tasks_attributes: [ { id: @dig.id, _destroy: true, _was: was } ] }
    [ -> { @dig.update!(title: "Theirs") }, -> { @dig.update!(client: Client.new(name: "Cy")) }, -> { sub.update!(title: "Theirs") }, -> { sub.subtasks.create!(title: "New") } ].each do |change|
      Task.transaction do
        change.call
        assert_conflict(removal)
        raise ActiveRecord::Rollback
      end
      [ @dig, sub ].each(&:reload)
    end

    sub.destroy!
    @dig.update!(position: 9)
    assert_equal [ 200, [ @pour ] ], [ update(removal), Task.all.to_a ]
  end

  test "a new has_one does not replace one that someone has added or changed" do
    brief = @project.create_brief!(summary: "Theirs")
    replacement = ->(*was) { { brief_attributes: { summary: "Mine" }, _was: { brief_attributes: was } } }
    assert_conflict(replacement.call)
    assert_conflict(replacement.({ id: brief.id, summary: "Old" }))
    assert_equal 200, update(replacement.({ id: brief.id, summary: "Theirs" }))
  end

  test "what the action has assigned is nobody's change" do
    acting { save_form(form.new(record.tap { _1.title = "Assigned" })) }
    assert_equal 200, save_through(ProjectForm, @project, { title: "Mine", _was: { title: "Shed" } })
  end

  test "nor is what the model fills in" do
    form = form_for(variant_of(Project) { after_initialize { self.seats ||= 5 } }) { attributes :seats }
    assert_equal [ 200, 409 ], [ 6, 7 ].map { |seats| save_through(form, @project, { seats:, _was: { seats: 5 } }) }
  end

  test "a starting value tells nothing of what the form does not show" do
    form = form_for(Project) { attribute :secret, write_only: true }
    assert_equal [ 200, 200 ], %w[ hidden wrong ].map { |guess| save_through(form, @project, { secret: "hidden", _was: { secret: guess, code: guess } }) }
  end

  test "starting values of the wrong shape are a 400 or a 409" do
    [ 1, [], "x", "[]", true ].each { |was| assert_refused(400, /project\._was/) { update({ title: "Barn", _was: was }) } }
    names = ProjectForm.schema.editable.map(&:key) + %w[ brief_attributes tasks_attributes ]
    [ nil, true, 10**30, "x", [ nil ], [ [] ], [ {} ], { "id" => [] } ].each do |junk|
      names.each_slice(8) { |some| assert_includes [ 200, 409 ], update({ _was: some.index_with(junk) }) }
      assert_includes [ 404, 200, 409 ], update({ tasks_attributes: [ { id: @dig.id, _destroy: true, _was: { title: junk, subtasks_attributes: junk } } ] })
    end
  end

  private
    def assert_conflict(data) = assert_refused(409, /someone else has changed/) { update(data) }
end
