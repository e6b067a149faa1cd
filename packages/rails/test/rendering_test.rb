require_relative "test_helper"

class RenderingTest < FormTest
  test "renders what is declared, with ids and lock versions, and no other column" do
    @project.update!(pin: "1234", budget: "12.5", status: :active, due_on: "2026-03-04", settings: { "a" => [ 1 ] })
    get "/projects/#{@project.id}"

    declared = ProjectForm.declarations.keys - %w[ pin ]
    assert_equal [ "id", "lock_version", *declared ].sort, json.keys.sort
    assert_equal [ "12.5", "active", "2026-03-04", { "a" => [ 1 ] } ], json.values_at("budget", "status", "due_on", "settings")
    assert_equal %w[ client id lock_version position project subtasks title ], json["tasks"].first.keys.sort
    assert_no_match(/hidden|1234"/, response.body)
  end

  test "renders a missing row as null and an empty list as a list" do
    assert_equal [ nil, nil, [], [] ], ProjectForm.new(@project).as_json.values_at("brief", "client", "labels", "photos")
  end

  test "is plain JSON inside other data, as an Inertia prop is" do
    form = ProjectForm.new(@project.tap { _1.update!(budget: 1, starts_at: Time.current) })
    assert_equal({ "props" => { "project" => form.as_json } }, JSON.parse({ props: { project: form } }.to_json))
  end

  test "renders a new record with the rows that were built on it" do
    json = ProjectForm.new(Project.new(tasks: [ Task.new(title: "Plan") ])).as_json
    assert_equal [ nil, "draft", [ [ nil, "Plan" ] ] ], [ json["id"], json["status"], json["tasks"].pluck("id", "title") ]
  end

  test "orders rows by position, and by id where there is no order" do
    @dig.update!(position: 3)
    @project.tasks.create!(title: "Unplaced")
    first, second = %w[ a b ].map { |heading| @project.blocks.create!(heading:) }
    first.update!(heading: "edited")

    json = ProjectForm.new(Project.find(@project.id)).as_json
    assert_equal %w[ Pour Dig Unplaced ], json["tasks"].pluck("title")
    assert_equal [ first.id, second.id ], json["blocks"].pluck("id")
  end

  test "renders each row by its subtype, and one of an undeclared class by what all have" do
    [ TextBlock, PhotoBlock, AdminBlock ].each { |model| model.create!(project_id: @project.id, heading: "h", body: "b", source: "s") }
    assert_equal [ { "type" => "TextBlock", "heading" => "h", "body" => "b" }, { "type" => "PhotoBlock", "heading" => "h", "source" => "s" }, { "heading" => "h" } ],
      ProjectForm.new(@project).as_json["blocks"].map { _1.except("id") }
  end

  test "renders once a record that a has_many :through reaches twice" do
    label = @ann.labels.create!
    2.times { @project.labelings.create!(label:) }
    assert_equal [ label.id ], ProjectForm.new(Project.find(@project.id)).as_json["labels"].pluck("id")
  end

  test "applies an association's limit to each parent" do
    [ %w[ a b c ], %w[ d e f ] ].each { |days| @project.schedules.create!(slots_attributes: days.map { { day: _1 } }) }
    form = form_for(Project) { has_many(:schedules, readonly: true) { has_many(:last_slots, readonly: true) { attributes :day } } }
    assert_equal [ %w[ c b ], %w[ f e ] ], form.new(Project.find(@project.id)).as_json["schedules"].map { _1["last_slots"].pluck("day") }
  end

  test "only names a record inside itself" do
    assert_equal({ "id" => @project.id }, ProjectForm.new(@project).as_json["tasks"].first["project"])
  end

  test "forms that refer to each other give each record's links once" do
    with_labels = form_for(Project) { attributes :title }
    with_labels.has_many :labels, ids: true, scope: :any, form: form_for(Label) { has_many :projects, ids: true, scope: :any, form: with_labels }
    labels = Array.new(4) { Label.create! }
    Array.new(30) { Project.create!(title: "Linked", labels:) }

    json = with_labels.new(Project.last).as_json
    assert_equal [ 30 ] * 4, json["labels"].map { _1["projects"].size }
    assert_equal [ 30, 4 ], %w[ labels projects ].map { json.to_json.scan(%("#{_1}":)).size }
    assert_equal [ "Linked" ], json["labels"].flat_map { _1["projects"].filter_map { |project| project["title"] } }.uniq
  end

  test "a chain of parents is whole under each row that leads to it" do
    folder = form_for(Folder) { attributes :name }
    folder.belongs_to :parent, readonly: true, form: folder
    top = Folder.create!(name: "Top", folders_attributes: [ { name: "Tea" } ])
    2.times { @project.pins.create!(target: top.folders.sole) }
    form = form_for(Project) { has_many(:pins) { belongs_to(:target, readonly: true) { subtype(Folder) { belongs_to :parent, readonly: true, form: folder } } } }
    assert_equal [ { "id" => top.id, "name" => "Top", "parent" => nil } ] * 2, form.new(@project.reload).as_json["pins"].map { _1["target"]["parent"] }
  end

  test "a row that is also reached through a link is whole in its own place" do
    folder = form_for(Folder) { }
    folder.belongs_to :parent, readonly: true, form: folder
    folder.has_many :folders, form: folder
    outer = form_for(Folder) do
      has_many :grandchildren, readonly: true, form: folder
      has_many :folders, form: folder
    end
    root = Folder.create!(folders_attributes: [ { folders_attributes: [ { folders_attributes: [ {} ] } ] } ])
    json = outer.new(root).as_json
    assert_equal [ [], [] ], [ json.dig("grandchildren", 0, "folders", 0, "folders"), json.dig("folders", 0, "folders", 0, "folders", 0, "folders") ]
  end

  test "renders an id that JavaScript would round as a string" do
    assert_equal (2**53 + 1).to_s, ClientForm.new(Client.instantiate("id" => 2**53 + 1, "name" => "Big")).as_json["id"]
  end

  test "loads 10 rows and 1,000 with the same number of queries" do
    counts = [ 10, 1000 ].map do |size|
      project = Project.create!(title: "Big", notes: "Hi", photos: [ upload, upload ])
      rows = ->(attributes) { Array.new(size) { attributes } }
      Client.insert_all(rows.({ name: "c" }))
      clients = Client.last(size).map(&:id)
      Task.insert_all(clients.map { |client_id| { project_id: project.id, title: "t", client_id: } })
      Task.insert_all(project.tasks.ids.map { |parent_id| { parent_id:, title: "s" } })
      Pin.insert_all(clients.map { |target_id| { project_id: project.id, target_type: "Client", target_id: } })

      count_queries { get "/projects/#{project.id}" }.tap do
        assert_equal [ size ] * 2, [ json["tasks"].sum { _1["subtasks"].size }, json["pins"].count { _1["target"]["name"] } ]
      end
    end
    assert_equal counts.first, counts.last
  end
end
