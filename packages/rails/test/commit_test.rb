require_relative "test_helper"

# What happens around a save's commit.
class CommitTest < FormTest
  setup { @key = new_key }

  test "the block waits for the app's own transaction, and comes after the model's callbacks" do
    events = []
    form = form_for(variant_of(Client) { after_commit { events << :commit } }) { attributes :name }
    acting { record.then { |client| client.with_lock { save_form(form.new(client)) { events << :block } && events << :answer } } }
    save_through form, Client.create!(name: "Cy"), { name: "Cyd" }
    assert_equal [ 200, %i[ answer commit block ] ], [ response.status, events ]
  end

  test "the block runs at once in a transactional test" do
    ran = false
    acting { save_form(form.new(record)) { ran = true } }
    Project.transaction(joinable: false) { save_through(ProjectForm, @project, { title: "Barn" }) && assert(ran) }
  end

  test "a save that the app's own transaction undoes is not reported, and runs no block" do
    ran = false
    acting { Project.transaction { save_form(form.new(record)) { ran = true } && raise(ActiveRecord::Rollback) } }
    assert_refused(500, /rolled/) { save_through ProjectForm, @project, { title: "Barn" } }
    assert_invalid([ "title" ] => "can't be blank") { save_through ProjectForm, @project, { title: "" } }
    assert_not ran
  end

  test "a rollback just before the commit is a refusal" do
    form = form_for(variant_of(Client) { before_commit { raise ActiveRecord::Rollback } }) { attributes :name }
    assert_refused(422) { save_through form, nil, { name: "Cy" } }
  end

  test "an exception after the commit is never answered as a refusal" do
    Seat.create!(user: @ann)
    taken = @ann.id
    form = form_for(variant_of(Seat) { after_commit { Seat.create!(user_id: taken) } }) { belongs_to :user, scope: :any }
    assert_raises(ActiveRecord::RecordNotUnique) { save_through form, nil, { user_id: @ben.id }, key: @key }
    assert_equal "arrived", settle(@key, :post, "/forms/")["outcome"]
  end

  test "a failed upload undoes the save, and the files that went before it" do
    files = -> { SCRATCH.glob("files/**/*").select(&:file?) }
    service, uploads = ActiveStorage::Blob.service, 0
    service.define_singleton_method(:upload) { |*given, **options| (uploads += 1) == 2 ? raise(IOError) : super(*given, **options) }
    data = -> { { title: "Barn", logo: upload("logo"), photos: [ upload("photo") ] } }

    assert_no_changes(files) { assert_nothing_changes { assert_raises(IOError) { update_with_form_data(data.call, key: @key) } } }
    update_with_form_data(data.call, key: @key)
    assert_equal [ "logo", "photo", 4 ], [ @project.reload.logo.download, @project.photos.sole.download, uploads ]
  ensure
    service.singleton_class.remove_method(:upload)
  end

  test "a file that was uploaded directly outlives a save that is undone" do
    blob = ActiveStorage::Blob.create_and_upload!(io: StringIO.new("direct"), filename: "a.txt")
    acting { Project.transaction { save_form(form.new(record)) && raise(ActiveRecord::Rollback) } }
    save_through ProjectForm, @project, { logo: blob.signed_id, photos: [ blob.signed_id ] }
    assert_equal "direct", blob.download
  end

  test "the answer does not hold what someone else saves just after the commit" do
    theirs = -> { request_from_afar(:patch, "/projects/#{@project.id}", { project: { title: "Theirs" } }) }
    acting { save_form(form.new(record)) { Thread.new(&theirs).join } }
    save_through ProjectForm, @project, { title: "Mine" }, key: @key
    assert_equal [ "Mine", 1, "own" ], [ *json.values_at("title", "lock_version"), origin ]

    save_through ProjectForm, @project, { title: "Mine" }, key: @key
    assert_equal [ "Theirs", 2, "later" ], [ *json.values_at("title", "lock_version"), origin ]
  end

  test "the answer holds what the app writes after the commit, and says so" do
    acting { save_form(form.new(record)) { |client| Client.where(id: client).update_all(name: "Tidied") if client.name == "Untidy" } }
    client = Client.create!(name: "Cy")
    answers = %w[ Untidy Tidy ].map { |name| save_through(ClientForm, client, { name: }) && [ json["name"], origin ] }
    assert_equal [ %w[ Tidied later ], %w[ Tidy own ] ], answers
  end

  test "so it does when that comes after the app's own transaction" do
    acting { Project.transaction { save_form(form.new(record)) { |project| project.update!(seats: 9) } } }
    save_through ProjectForm, @project, { title: "Barn" }
    assert_equal [ 200, 9, 2, "later" ], [ response.status, *json.values_at("seats", "lock_version"), origin ]
  end

  test "a repeat that finds the record as it left it is its own" do
    client = Client.create!(name: "Cy")
    2.times { save_through ClientForm, client, { name: "Cyd" }, key: @key }
    assert_equal "own", origin
  end

  test "the answer has the lock_version that a touch leaves, also inside the app's own transaction" do
    [ proc { save_form(form.new(record)) }, proc { Project.transaction { save_form(form.new(record)) } } ].each do |action|
      acting(&action)
      save_through form_for(Project) { attributes :notes }, @project, { notes: SecureRandom.hex, lock_version: @project.reload.lock_version }
      assert_equal [ @project.reload.lock_version, "own" ], [ json["lock_version"], origin ]
    end
    assert_equal 2, @project.lock_version
  end

  private
    def origin = response.headers["Nestform-Answer"]
end
