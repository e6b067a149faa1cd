require_relative "test_helper"

class LiveValidationTest < FormTest
  LIVE = { "Precognition" => "true" }.freeze

  test "a valid request is a 204 that writes nothing, runs no hook and uses no key" do
    @project.create_brief!(summary: "Old")
    data = { title: "Barn", label_ids: [ @ann.labels.create!.id ], notes: "Hi", brief_attributes: { _key: "b", summary: "New" },
             tasks_attributes: [ { id: @dig.id, _destroy: true }, { _key: "k", title: "Roof" } ] }
    assert_nothing_changes { assert_empty hooked_projects { update(data, headers: LIVE) } }
    assert_equal [ 204, "true" ], [ response.status, response.headers["Precognition"] ]
  end

  test "an invalid one gets the errors that a save would" do
    data = { title: "", tasks_attributes: [ { _key: "k", title: "unwanted" } ] }
    assert_refused(422) { create(data) }
    errors = json
    assert_nil response.headers["Precognition"]

    assert_refused(422) { create(data, key: nil, headers: LIVE) }
    assert_equal [ errors, "true" ], [ json, response.headers["Precognition"] ]
  end

  test "attaches no file, and removes none" do
    @project.update!(logo: upload("old"))
    files = -> { SCRATCH.glob("files/**/*").select(&:file?) }
    assert_no_changes(files) { assert_refused(204) { update_with_form_data({ logo: "", photos: [ upload ] }, headers: LIVE) } }
  end

  test "checks links" do
    client = @ben.clients.create!(name: "Bens")
    assert_invalid([ "client" ] => "is invalid") { update({ client_id: client.id }, headers: LIVE) }
  end
end
