require_relative "test_helper"

class AccessTest < FormTest
  CANNOT = "cannot be edited".freeze

  setup { @key = new_key }

  test "a record that has been given away shows nothing to a repeat of its create, or a question about it" do
    acting { save_form(ClientForm.new(current_user.clients.new)) }
    save_through ClientForm, nil, { name: "Cy" }, key: @key
    ids = json.slice("id", "_keys")
    Client.sole.update!(user: @ben, name: "Written by Ben")

    save_through ClientForm, nil, { name: "Cy" }, key: @key
    assert_equal [ 201, ids, ids ], [ response.status, json, settle(@key, :post, "/forms/")["record"] ]
  end

  test "a URL that leads to another record now shows neither that one nor the one that was saved" do
    acting { save_form(ClientForm.new(current_user.clients.last)) }
    mine = @ann.clients.create!(name: "Cy")
    save_through ClientForm, nil, { name: "Cyd" }, key: @key
    mine.update!(user: @ben, name: "Written by Ben")
    @ann.clients.create!(name: "Next")

    assert_equal({ "id" => mine.id, "_keys" => [] }, settle(@key, :post, "/forms/")["record"])
  end

  test "what a filter takes out of params is not written, at any depth, in JSON or form data" do
    acting do
      params[:project].delete(:archived)
      params[:project][:tasks_attributes].then { _1.try(:values) || _1 }.each { |task| task.delete(:title) }
      save_form(ProjectForm.new(record))
    end
    save_through ProjectForm, @project, { archived: true, seats: 2, tasks_attributes: [ { id: @dig.id, title: "Mine", position: 5 } ] }
    patch "/forms/#{@project.id}", params: { project: { archived: true, logo: upload, tasks_attributes: { "0" => { id: @dig.id, title: "Mine" } } } }
    assert_equal [ false, 2, true, "Dig", 5 ], [ *@project.reload.values_at(:archived, :seats), @project.logo.attached?, *@dig.reload.values_at(:title, :position) ]
  end

  test "what a filter puts into params is written, if the form declares it" do
    acting do
      params[:project].merge!(due_on: Date.new(2026, 3, 4), status: :active, secret: "x", settings: { grid: [ 1 ] })
      save_form(ProjectForm.new(record))
    end
    save_through ProjectForm, @project, { settings: { grid: [ 8, nil, 6 ] } }
    assert_equal [ Date.new(2026, 3, 4), "active", "hidden", { "grid" => [ 1 ] } ], @project.reload.values_at(:due_on, :status, :secret, :settings)
  end

  test "a query string that hides the body from params is refused" do
    %w[ project[title]=Barn project=x ].each do |query|
      assert_refused(400, /query string/) { update({ archived: true }, url: "/projects/#{@project.id}?#{query}") }
    end
  end

  test "a model may be named as a parameter of the routes is" do
    model = variant_of(Client) { def self.model_name = ActiveModel::Name.new(self, nil, "Action") }
    assert_equal [ 201, "Cy" ], [ save_through(form_for(model) { attributes :name }, nil, { name: "Cy" }), json["name"] ]
  end

  test "rows and links that the action has left out stay out of reach" do
    @project.update!(labels: %w[ Shown Hidden ].map { |name| Label.new(name:) })
    acting { save_form(form.new(Project.eager_load(:tasks, :labels).where(tasks: { title: "Dig" }, labels: { name: "Shown" }).find(params[:id]))) }
    assert_refused(404) { save_through ProjectForm, @project, { tasks_attributes: [ { id: @pour.id, title: "Mine" } ] } }
    save_through ProjectForm, @project, { label_ids: [] }
    assert_equal [ "Hidden" ], @project.labels.reload.pluck(:name)
  end

  test "a record that is soft-deleted while its save waits is gone, and one that the action finds so is saved" do
    model = variant_of(Client) { default_scope { where(user_id: nil) } }
    form, client, ben = form_for(model) { attributes :name }, Client.create!(name: "Cy"), @ben
    acting { save_form(form.new(model.unscoped.find(params[:id]).tap { Client.update_all(user_id: ben.id) })) }
    assert_equal [ 404, 200 ], Array.new(2) { save_through(form, client, { name: "Cyd" }) }
  end

  test "a question passes a filter that requires its record, and gives an action without the gem nothing to store" do
    controller = Class.new(ApplicationController) do
      def self.name = "ClientsController"
      before_action { params.require(params[:customer] ? :customer : :client).delete(:admin) }
      def create = save_form(ClientForm.new(Client.new))
      def stock = Label.create!(params.require(:client).permit(:name))
    end
    ask = ->(action, input = nil) { controller.action(action).call(Rack::MockRequest.env_for("/", method: "POST", input:, "CONTENT_TYPE" => input && "application/json", "HTTP_NESTFORM_SETTLE" => new_key)) }
    assert_equal [ '{"outcome":"void"}' ] * 2, [ ask.(:create), ask.(:create, '{"customer":{}}') ].map { _1.last.body }
    assert_raises(ActionController::ParameterMissing) { ask.(:stock) }
  end

  test "a question that has its save's body saves nothing" do
    assert_no_difference("Project.count") { create({ title: "Barn" }, key: nil, headers: { "Nestform-Settle" => @key }) }
    assert_equal({ "outcome" => "void" }, json)
  end

  test "a body whose root key a filter has taken away is refused" do
    acting { params.delete(:project) && save_form(ProjectForm.new(record)) }
    assert_refused(400) { save_through ProjectForm, @project, { title: "Barn" } }
    assert_refused(400) { patch "/forms/#{@project.id}", params: { project: { title: "Barn" } } }
  end

  test "a linked record outside the scope stays linked, and is not edited" do
    @project.update!(client: (client = @ben.clients.create!(name: "Bens")))
    [ {}, { client_id: client.id } ].each do |link|
      assert_invalid([ "client" ] => CANNOT) { update({ title: "Barn", **link, client_attributes: { id: client.id, name: "Anns" } }) }
    end
    update({ title: "Barn", client_attributes: { id: client.id, name: "Bens" } })
    assert_equal [ "Barn", client ], @project.reload.values_at(:title, :client)
  end

  test "nor are its rows, its links or its secrets, with an id or without" do
    model = task_with_nested_project(update_only: true)
    form = form_for(model) do
      belongs_to :project, scope: -> { Project.none } do
        attribute :secret, write_only: true
        has_many :labels, ids: true, scope: :any
        has_many(:tasks) { attributes :title }
      end
    end
    [
      { secret: "hidden" }, { label_ids: [ Label.create!.id ] }, { tasks_attributes: [ { title: "New" } ] },
      { tasks_attributes: [ { id: @pour.id, title: "Mine" } ] }, { tasks_attributes: [ { id: @pour.id, _destroy: true } ] }
    ].product([ {}, { id: @project.id } ]) do |edit, id|
      assert_invalid([ "project" ] => CANNOT) { save_through form, @dig, { project_attributes: { **id, **edit } } }
    end
  end

  test "a polymorphic link's scope bounds its edits too" do
    pin = @project.pins.create!(target: @ben.clients.create!(name: "Bens"))
    assert_invalid([ "pins", { id: pin.id }, "target" ] => CANNOT) do
      update({ pins_attributes: [ { id: pin.id, target_attributes: { id: pin.target_id, name: "Anns" } } ] })
    end
  end

  test "every part of a scope counts, for links and for edits" do
    old, new = %w[ Old New ].map { |name| Client.create!(name:) }
    Project.create!(title: "Other", client: new)
    [
      -> { Client.order(id: :desc).limit(1) }, -> { Client.order(:id).offset(1) }, -> { Client.where(name: "New").select(:name) },
      -> { Client.where(id: new.id).or(Client.none) }, -> { Client.from(Client.order(id: :desc).limit(1), :clients) },
      -> { Client.joins("JOIN projects ON projects.client_id = clients.id AND projects.title = 'Other'").distinct }
    ].each do |scope|
      form = form_for(Project) { belongs_to(:client, scope:) { attributes :name } }
      @project.reload.update!(client: nil)
      assert_invalid([ "client" ] => "is invalid") { save_through form, @project, { client_id: old.id } }
      @project.update!(client: old)
      assert_invalid([ "client" ] => CANNOT) { save_through form, @project, { client_attributes: { id: old.id, name: "Mine" } } }

      save_through form, @project, { client_id: new.id, client_attributes: { id: new.id, name: "Edited" } }
      assert_equal [ new, "Edited" ], [ @project.reload.client, new.reload.name ]
      new.update!(name: "New")
    end
  end

  test "so does a scope's choice among the rows of a group" do
    latest = { sqlite: -> { Client.group(:name).having("id = MAX(id)") }, postgres: -> { Client.select("DISTINCT ON (name) id").order(:name, id: :desc) } }
    scope = latest.fetch(DATABASE, -> { Client.where(id: Client.group(:name).select("MAX(id)")) })
    form = form_for(Project) { belongs_to :client, scope: }
    assert_equal [ 422, 200 ], Array.new(2) { Client.create!(name: "Cy") }.map { save_through(form, @project, { client_id: _1.id }) }
  end

  test "a readonly scope links and does not edit" do
    form, client = form_for(Project) { belongs_to(:client, scope: -> { Client.readonly }) { attributes :name } }, Client.create!(name: "Cy")
    save_through form, @project, { client_id: client.id }
    assert_equal client, @project.reload.client
    assert_invalid([ "client" ] => CANNOT) { save_through form, @project, { client_attributes: { id: client.id, name: "Cyd" } } }
  end
end
