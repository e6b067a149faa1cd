require_relative "test_helper"

class SearchTest < FormTest
  OWN = -> { context.current_user.clients }

  setup do
    @bens = @ben.clients.create!(name: "Bens soap")
    @form = link_form(title: :name)
  end

  test "a link with no title serves nothing" do
    add_clients "Acme"
    assert_equal({ "label" => "Client", "form" => 1 }, described(link_form)["client"])
    search link_form, ""
    assert_response 404
  end

  test "up to 50 choices come with the description, by title unless the scope has an order" do
    add_clients "beta", "Zeta", "Äpfel"
    assert_equal [ %w[ Äpfel beta Zeta ], nil ], described(@form)["client"].then { [ _1["choices"].pluck("label"), _1["search"] ] }
    newest = link_form(title: :name, scope: -> { context.current_user.clients.order(id: :desc).limit(2) })
    assert_equal %w[ Äpfel Zeta ], described(newest).dig("client", "choices").pluck("label")

    add_clients(*Array.new(47) { "More" })
    assert_equal 50, described(@form).dig("client", "choices").size
    add_clients "One too many"
    assert_equal [ [], "client" ], described(@form)["client"].values_at("choices", "search")
  end

  test "a link that is there keeps its title, though it is out of scope" do
    @project.update!(client: @bens)
    assert_equal [ { @bens.id.to_s => "Bens soap" }, [] ], described(@form, @project)["client"].values_at("titles", "choices")
  end

  test "finds each word in any of the columns, whatever its case, and gives only ids and titles" do
    add_clients "Green soap", "SOAP, green", "Soap", "Äpfel"
    assert_equal [ "Green soap", "SOAP, green" ], labels(@form, " green  soap ").sort
    assert_equal [ "Äpfel" ], labels(@form, "äpf")
    apples = Client.find_by!(name: "Äpfel")
    assert_equal({ "choices" => [ { "value" => apples.id, "label" => "Äpfel" } ], "hasMore" => false }, search(link_form(title: :name, search: %i[ name id ]), "#{apples.id} pfel"))
  end

  test "gives 25 at a time, with one query" do
    names = Array.new(60) { format("Item %02d", _1) }
    add_clients(*names.reverse)
    pages = (1..3).map { search(@form, "item", _page: _1) }
    assert_equal [ names, [ true, true, false ] ], [ pages.flat_map { _1["choices"].pluck("label") }, pages.pluck("hasMore") ]
    assert_equal 1, queries { search(@form, "item") }.grep_v(/users.\.\*/).size
  end

  test "a query is text" do
    add_clients "50% off", "a_b", "it's", "back\\slash", "wow!", "axb"
    { "%" => [ "50% off" ], "_" => [ "a_b" ], "'" => [ "it's" ], "\\" => [ "back\\slash" ], "!" => [ "wow!" ], "') OR 1=1 --" => [], "x " * 100 => [ "axb" ] }.each do |query, found|
      assert_equal found, labels(@form, query)
    end
    [ { _query: "x" * 10_000 }, { _query: "\0" }, { _query: [ "a" ] }, { _query: { a: 1 } }, { _page: 0 }, { _page: "1e9" } ].each do |params|
      assert_empty queries { show_through(@form, nil, _choices: "client", **params) }.grep(/clients/)
      assert_response 400
    end
  end

  test "stays within the scope, with its limit, whatever a lambda returns" do
    add_clients "Old soap", "New soap", "Newest"
    searches = [ :name, ->(records, text) { records.unscoped.where("name LIKE ?", "%#{text}%") }, ->(text) { Client.select { _1.name.include?(text) } } ]
    searches.each do |search|
      assert_equal [ "New soap", "Old soap" ], labels(link_form(title: :name, search:), "soap")
      [ -> { instance_exec(&OWN).order(id: :desc).limit(2) }, -> { instance_exec(&OWN).select("clients.id").order(id: :desc).limit(2) } ].each do |scope|
        assert_equal [ "New soap" ], labels(link_form(title: :name, search:, scope:), "soap")
      end
      assert_empty labels(link_form(title: :name, search:, scope: -> { Client.none }), "soap")
    end
  end

  test "a title may be a method, which is searched in Ruby, and has what the scope preloads" do
    add_clients "Soap", "Rope"
    form = form_for(Project) { has_many(:tasks) { belongs_to :client, scope: -> { Client.includes(:user) }, title: ->(client) { "#{client.name} (#{client.user.name})" } } }
    assert_equal [ "Soap (Ann)" ], labels(form, "oap ann", member: "tasks.client")

    counts = [ 1, 9 ].map do |more|
      more.times { @project.tasks.create!(title: "More", client: Client.create!(name: "One", user: User.create!(name: "Cy"))) }
      count_queries { described(form, @project) }
    end
    assert_equal counts.first, counts.last
  end

  test "an encrypted title is searched in Ruby, and an encrypted column cannot be named" do
    secret = variant_of(Client) { encrypts :name }
    Client.delete_all
    %w[ Soap Rope ].each { secret.create!(name: _1) }
    assert_equal [ "Soap" ], labels(link_form(title: :name, scope: -> { secret.all }), "oap")
    assert_mistake(/searches name, which is encrypted/) { search(link_form(title: :name, search: :name, scope: -> { secret.all }), "oap") }
  end

  test "the last page promises no more" do
    add_clients(*Array.new(2501) { "Soap" })
    assert_equal [ true, false ], [ 99, 100 ].map { search(@form, "soap", _page: _1)["hasMore"] }
  end

  test "a polymorphic link offers each of its types" do
    label = @ben.labels.create!(name: "Soap label")
    form = form_for(Pin) { belongs_to(:target, scope: ->(model) { model.all }, title: :name) { subtype(Client) && subtype(Label) } }
    expected = [ [ @bens.id, "Bens soap", "Client" ], [ label.id, "Soap label", "Label" ] ]
    assert_equal expected, search(form, "soap", member: "target")["choices"].map(&:values)
    assert_equal({ "Label #{label.id}" => "Soap label" }, described(form, Pin.create!(target: label)).dig("target", "titles"))
    assert_empty described(form, Pin.create!(target: @ben)).dig("target", "titles")
  end

  test "an unknown, hidden or read-only link gets one and the same 404" do
    no = -> { false }
    forms = [ link_form(title: :name, if: no), link_form(title: :name, readonly: -> { true }), link_form(title: :name, readonly: true) ].product([ "client" ])
    forms += [ { if: no }, { readonly: true }, { readonly: ->(_) { true } } ].map do |options|
      [ form_for(Project) { has_many(:tasks, **options) { belongs_to :client, scope: :any, title: :name } }, "tasks.client" ]
    end
    forms += [ @form ].product([ "", "title", "user", "client.", "client.user", "class", [ "client" ] ])
    answers = forms.map { |form, member| [ search(form, "soap", member:, record: @project), response.status ] }
    assert_equal [ [ { "error" => "nestform: this form has no such link to search." }, 404 ] ], answers.uniq
    forms.first(6).each { |form, _| assert_not_includes show_through(form, @project, _describe: 1).to_json, "Bens soap" }
  end

  test "a link that is offered in one place is not searched through a hidden one" do
    tasks = form_for(Task) { belongs_to(:client, scope: :any, title: :name) && has_many(:subtasks, form: self, if: -> { false }) }
    form = form_for(Project) { has_many :tasks, form: tasks }
    assert_equal [ 200, 404 ], %w[ tasks.client tasks.subtasks.client ].map { |member| search(form, "", member:) && response.status }
  end

  test "a scope with a limit keeps its order, and the columns that it selects" do
    add_clients "A soap", "B soap", "C soap"
    scope = -> { Client.joins(:user).select("clients.id, users.name AS owner").order(id: :desc).limit(2) }
    assert_equal [ "C soap Ann", "B soap Ann" ], labels(link_form(scope:, search: :name, title: ->(client) { "#{client.name} #{client.owner}" }), "soap")
  end

  test "a link that only a stored row may write is searched for its sake" do
    form = form_for(Project) { has_many(:tasks) { belongs_to :client, scope: :any, title: :name, if: ->(task) { task.title == "Dig" } } }
    assert_equal [ "Bens soap" ], labels(form, "soap", member: "tasks.client", record: @project)
    search form, "soap", member: "tasks.client"
    assert_response 404
  end

  test "a page that has the form answers its searches, once its action has run to the end" do
    add_clients "Soap"
    acting do
      props = form.new(record).as_json(describe: true)
      params[:refuse] ? head(:forbidden) : render(html: props.dig("_form", "url").html_safe)
    end
    show_through @form, @project, tab: 2
    url = response.body
    assert_match(/\A(private, )?no-store\z/, response.headers["Cache-Control"])

    get "#{url}&_choices=client&_query=soap"
    assert_equal [ "application/json", [ "Soap" ] ], [ response.media_type, json["choices"].pluck("label") ]
    get "#{url}&_choices=client&_query=soap&refuse=1"
    assert_equal [ 403, "" ], [ response.status, response.body ]
  end

  test "says what is wrong with a title or a search" do
    assert_mistake(/has nom as its title, which is not a method of Client/) { described(link_form(title: :nom)) }
    assert_mistake(/searches nom, which is not a column/) { search(link_form(title: :name, search: :nom), "a") }
    assert_mistake(/gave no Client records/) { search(link_form(title: :name, search: ->(_) { User.all }), "a") }
    assert_mistake(/Add a title:/) { link_form(search: :name) }
    assert_mistake(/has a title:, which is for links/) { form_for(Project) { has_many :tasks, title: :title } }
  end

  private
    def link_form(**options) = form_for(Project) { belongs_to :client, scope: OWN, **options }

    def add_clients(*names) = Client.insert_all(names.map { { name: _1, user_id: @ann.id } })

    def search(form, query, member: "client", record: nil, **params) = show_through(form, record, _choices: member, _query: query, **params)

    def labels(...) = search(...).fetch("choices").pluck("label")
end
