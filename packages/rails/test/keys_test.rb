require_relative "test_helper"

class KeysTest < FormTest
  BARN = { title: "Barn", tasks_attributes: [ { _key: "k", title: "Roof" } ] }.freeze
  VOID = { "outcome" => "void" }.freeze
  UNKNOWN = { "outcome" => "unknown" }.freeze

  setup { @key = new_key }

  test "the same create again saves nothing, and gets ids and keys only" do
    assert_equal 1, hooked_projects { create(BARN, key: @key) }.size
    first = json

    assert_nothing_changes { assert_empty hooked_projects { create(BARN, key: @key) } }
    assert_equal [ 201, first.slice("id", "_keys") ], [ response.status, json ]
  end

  test "the same update again gets the same keys with the record as it is now" do
    update(BARN, key: @key)
    first = json
    @project.reload.update!(title: "Renamed")

    assert_nothing_changes { update(BARN, key: @key) }
    assert_equal [ 200, first["_keys"], "Renamed" ], [ response.status, *json.values_at("_keys", "title") ]
  end

  test "a repeated update is not stale, and does not miss the row that it removed" do
    data = { lock_version: 0, title: "Barn", tasks_attributes: [ { id: @dig.id, _destroy: true } ] }
    2.times { update(data, key: @key) }
    assert_equal [ 200, 1 ], [ response.status, json["lock_version"] ]
  end

  test "a repeated upload is known by its content" do
    2.times { update_with_form_data({ photos: [ upload("one") ] }, key: @key) }
    assert_equal [ 200, 1 ], [ response.status, ActiveStorage::Blob.count ]
    assert_refused(400, /another request/) { update_with_form_data({ photos: [ upload("two") ] }, key: @key) }
  end

  test "the same key on another request is refused" do
    create(BARN, key: @key)
    assert_refused(400, /another request/) { create({ title: "Other" }, key: @key) }
    assert_refused(400, /another request/) { update(BARN, key: @key) }
  end

  test "a refused save leaves its key free" do
    assert_refused(422) { create({ title: "" }, key: @key) }
    create(BARN, key: @key)
    assert_response 201
  end

  test "stores no value" do
    create(BARN, key: @key)
    assert_no_match(/Barn|Roof|#{@key}/, Nestform::Key.sole.attributes.to_json)
  end

  test "settles a create that arrived with its ids and keys" do
    create(BARN, key: @key)
    saved = json.slice("id", "_keys")
    assert_nothing_changes { assert_empty hooked_projects { settle(@key) } }
    assert_equal({ "outcome" => "arrived", "record" => saved }, json)
  end

  test "settles an update that arrived with its record" do
    update(BARN, key: @key)
    saved = json.except("token")
    assert_nothing_changes { assert_empty hooked_projects { settle(@key, :patch, "/projects/#{@project.id}") } }
    assert_equal [ "arrived", saved ], [ json["outcome"], json["record"].except("token") ]
  end

  test "a save whose hook raises has arrived" do
    ActiveSupport::Notifications.subscribed(proc { raise IOError }, "saved.planner") { assert_raises(IOError) { create(BARN, key: @key) } }
    assert_equal "arrived", settle(@key)["outcome"]
  end

  test "a created record that has been deleted is not created again" do
    create(BARN, key: @key)
    Project.destroy(json["id"])
    assert_equal({ "outcome" => "arrived", "record" => nil }, settle(@key))
    assert_refused(404, /deleted since/) { create(BARN, key: @key) }
  end

  test "a save that did not arrive never will" do
    assert_equal [ VOID, VOID ], [ settle(@key), settle(@key) ]
    assert_refused(400, /void/) { create(BARN, key: @key) }
  end

  test "a key whose absence proves nothing is unknown, and is not stored" do
    [ new_key(at: 31.days.ago), new_key(at: 1.year.from_now), "no-time", "#{"9" * 40}-a", "" ].each do |key|
      assert_nothing_changes { assert_equal UNKNOWN, settle(key) }
    end
  end

  test "gives the same answers inside a transaction of the app's own" do
    create(BARN, key: @key)
    outcomes = Project.transaction { [ @key, new_key, "no-time" ].map { |key| settle(key)["outcome"] } }
    assert_equal %w[ arrived void unknown ], outcomes
  end

  test "a key with no time in it still saves once, and settles while it is stored" do
    assert_difference("Project.count") { 2.times { create(BARN, key: "no-time") } }
    assert_equal "arrived", settle("no-time")["outcome"]
  end

  test "a save that arrived is never called void, however wrong the client's clock and whenever keys are purged" do
    keys = [ -40, -10, 0, 10, 100 ].map { |days| new_key(at: days.days.from_now).tap { |key| create(BARN, key:) } }
    outcomes = (0..140).step(5).flat_map do |days|
      travel(days.days) do
        Nestform.purge_keys
        keys.map { |key| settle(key)["outcome"] }
      end
    end
    assert_equal [ %w[ arrived unknown ], 0 ], [ outcomes.uniq, Nestform::Key.count ]
  end

  test "a client cannot make its key last" do
    create(BARN, key: new_key(at: Time.utc(2280)))
    assert_in_delta 30.days.from_now, Nestform::Key.sole.expires_at, 60
    create(BARN, key: new_key(at: 179.days.from_now))
    assert_operator Nestform::Key.maximum(:expires_at), :<, 210.days.from_now
  end

  test "purges only the keys that have expired" do
    travel_to(31.days.ago) { create(BARN) }
    create(BARN, key: @key)
    assert_equal [ 1, "arrived" ], [ Nestform.purge_keys, settle(@key)["outcome"] ]
  end

  test "one user's key tells another nothing, and neither can spoil the other's" do
    as_ben = { "X-User" => "Ben" }
    create(BARN, key: @key)
    assert_equal settle(new_key, headers: as_ben), settle(@key, headers: as_ben)
    assert_equal "arrived", settle(@key)["outcome"]

    settle(voided = new_key, headers: as_ben)
    create(BARN, key: voided)
    assert_response 201

    shared = new_key
    assert_difference("Project.count", 2) { [ {}, as_ben ].each { |headers| create(BARN, key: shared, headers:) } }
  end

  test "nestform_scope says whose a key is" do
    send_json :post, "/api/clients", { client: { name: "Cy" } }, key: @key, headers: { "X-Token" => "a" }
    assert_equal %w[ arrived void void ], [ { "X-Token" => "a" }, { "X-Token" => "b" }, {} ].map { settle(@key, :post, "/api/clients", headers: _1)["outcome"] }
  end

  test "the scope is Current.user where there is no current_user, and a superclass's own comes first" do
    Object.const_set(:Current, Class.new(ActiveSupport::CurrentAttributes) { attribute :user })
    Current.user = @ben
    plain = Class.new(ActionController::API)
    own = Class.new(plain) { private def nestform_scope = "own" }
    assert_equal [ @ben, "own" ], [ plain, own ].map { |parent| Class.new(parent) { include Nestform::Controller }.new.send(:nestform_scope) }
  ensure
    Object.send(:remove_const, :Current)
  end

  test "a scope that may not be the same next time is a mistake" do
    assert_mistake(/nestform_scope gave a Object/) { Nestform::Key.build(@key, scope: Object.new) }
  end

  test "a record in another database than the keys is a mistake" do
    Object.const_set(:Elsewhere, Class.new(ActiveRecord::Base) { self.abstract_class = true })
    Elsewhere.establish_connection(ActiveRecord::Base.connection_db_config.configuration_hash)
    assert_mistake(/Elsewhere is not in the primary database/) { Nestform::Key.check_table(Elsewhere) }
  ensure
    Elsewhere.remove_connection
    Object.send(:remove_const, :Elsewhere)
  end

  test "a missing table gives the commands that make it" do
    Nestform::Key.table_name = "missing_keys"
    assert_mistake(/generate nestform:install/) { create(BARN) }
  ensure
    Nestform::Key.table_name = "nestform_keys"
  end

  test "a key shows no record at another URL" do
    create(BARN, key: @key)
    assert_equal [ UNKNOWN, UNKNOWN ], [ settle(@key, :patch, "/projects/#{@project.id}"), settle(@key, :patch, "/user") ]
  end

  test "settling passes the app's CSRF check" do
    ActionController::Base.allow_forgery_protection = true
    assert_refused(422) { post "/projects", headers: { "Nestform-Settle" => @key } }
  ensure
    ActionController::Base.allow_forgery_protection = false
  end
end
