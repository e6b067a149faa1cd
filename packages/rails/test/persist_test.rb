require_relative "test_helper"

class PersistTest < FormTest
  BARN = { title: "Barn", tasks_attributes: [ { _key: "k", title: "Roof" } ] }.freeze

  setup { @key = new_key }

  test "runs in place of save!, with the values assigned, inside the key's transaction" do
    seen = nil
    persisting do |project|
      seen = [ project.title, project.new_record?, Nestform::Key.count, Project.connection.transaction_open? ]
      project.save! && Label.create!(name: "Created")
    end
    save_through ProjectForm, nil, BARN
    assert_equal [ [ "Barn", true, 1, true ], 201, "Created" ], [ seen, response.status, Label.sole.name ]
    assert_equal Task.find_by!(title: "Roof").id, id_of("k")
  end

  test "runs only for the request that saves" do
    calls = 0
    persisting { |project| (calls += 1) && project.save }
    save_through ProjectForm, nil, BARN, key: nil, headers: { "Precognition" => "true" }
    2.times { save_through ProjectForm, nil, BARN, key: @key }
    assert_equal [ "arrived", 1 ], [ settle(@key, :post, "/forms/")["outcome"], calls ]
  end

  test "refuses by returning false, with the record's errors, and what it has written is undone" do
    persisting { |project| project.save! && Label.create! && project.errors.add(:seats, "are out of stock") && false }
    assert_invalid([ "seats" ] => "are out of stock") { save_through ProjectForm, @project, BARN }

    persisting(&:save)
    assert_invalid([ "tasks", { _key: "k" }, "title" ] => "can't be blank") { save_through ProjectForm, @project, { tasks_attributes: [ { _key: "k", position: 3 } ] } }
  end

  test "refuses by raising RecordInvalid, also of another record" do
    persisting { |project| project.save! && Client.create! }
    assert_invalid([] => "Name can't be blank") { save_through ProjectForm, nil, BARN }
  end

  test "any other exception undoes all, and reaches the app" do
    persisting { |project| project.save! && raise(IOError) }
    assert_nothing_changes { assert_raises(IOError) { save_through ProjectForm, nil, BARN, key: @key } }
    assert_equal "void", settle(@key, :post, "/forms/")["outcome"]
  end

  test "nil is no refusal, and the record may be reloaded" do
    persisting { |project| project.save! && project.reload && nil }
    save_through ProjectForm, @project, BARN
    assert_equal [ 200, Task.find_by!(title: "Roof").id ], [ response.status, id_of("k") ]

    patch "/forms/#{@project.id}", params: { project: { logo: upload("logo") } }
    assert_equal "logo", @project.reload.logo.download
  end

  test "a failure that is reported in a result does not pass for saved" do
    persisting { |project| { success: project.save } }
    [ nil, @project ].each { |record| assert_invalid([ "title" ] => "can't be blank") { save_through ProjectForm, record, { title: "" } } }
  end

  test "nor does a service's own rollback, after which it has left an error" do
    persisting { |project| Project.transaction { project.save! && project.errors.add(:base, "Out of stock") && raise(ActiveRecord::Rollback) } }
    assert_invalid([] => "Out of stock") { save_through ProjectForm, @project, BARN }
  end

  test "a service's own transaction rolls back as it would by itself, and that is a refusal" do
    [
      ->(project) { Project.transaction { project.save! && raise(ActiveRecord::Rollback) } },
      ->(project) { Project.transaction { project.save! && raise(IOError) } rescue :failure }
    ].product([ nil, @project ]) do |service, record|
      persisting(&service)
      assert_invalid([] => "is invalid") { save_through ProjectForm, record, BARN }
    end
  end

  test "a part that a service rolls back is not stored with the rest, whose callbacks wait for the commit" do
    in_transaction = nil
    form = form_for(variant_of(Client) { after_commit { in_transaction = Client.connection.transaction_open? } }) { attributes :name }
    persisting { |client| client.save! && Label.transaction { Label.create! && raise(ActiveRecord::Rollback) } }
    assert_equal [ 201, 0, false ], [ save_through(form, nil, { name: "Cy" }), Label.count, in_transaction ]
  end

  test "a validation context holds, whatever it calls" do
    form = form_for(variant_of(Client) { validates :name, length: { minimum: 3 }, on: :final }) { attributes :name }
    acting { save_form(form.new(record), validation_context: :final, persist: :save.to_proc) }
    assert_equal [ 422, 201 ], %w[ Cy Cyd ].map { |name| save_through(form, nil, { name: }) }
  end

  test "a record that an after_save changes again is saved" do
    persisting(&:save)
    assert_equal 200, save_through(form_for(variant_of(Client) { after_save { self.name = "Unsaved" } }) { attributes :name }, Client.create!(name: "Cy"), { name: "Cyd" })
  end

  test "one that does not save is a mistake" do
    persisting { true }
    [ [ nil, {} ], [ @project, { title: "Barn" } ], [ @project, { tasks_attributes: [ { id: @dig.id, _destroy: true } ] } ], [ @project, { notes: "Hi" } ] ].each do |record, data|
      assert_nothing_changes { assert_mistake(/persist: has not saved the Project/) { save_through ProjectForm, record, data } }
    end
  end

  test "what cannot be called is a mistake" do
    acting { save_form(form.new(record), persist: :save) }
    assert_mistake(/persist: is a Symbol/) { save_through ProjectForm, @project, {} }
  end

  private
    def persisting(&persist) = acting { save_form(form.new(record), persist:) }
end
