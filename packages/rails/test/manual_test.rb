require_relative "test_helper"

# The recipes of gem.md and descriptions.md in docs/reference.
module Manual
  class AnnounceJob < ActiveJob::Base
    cattr_accessor :announced, default: []

    def perform(project) = announced << project
  end

  module OpenProject
    def self.call(project) = project.save && Label.create!(name: "Opened #{project.title}")
  end

  pages = %w[ gem descriptions ].map { File.read(File.expand_path("../../../docs/reference/#{_1}.md", __dir__), encoding: "UTF-8") }
  RECIPES = pages.join.scan(/^```ruby\n(class .*?)^```/m).flatten.each { |source| module_eval(source) }
end

class ManualTest < FormTest
  include ActiveJob::TestHelper

  test "each recipe has a test here" do
    assert_equal %w[ ProjectForm BoardForm PageForm SharedProjectForm SignUp SignUpForm LaunchesController OpeningsController JobForm JobsController SearchedJobForm SummaryForm ], Manual::RECIPES.map { _1[/\Aclass (\w+)/, 1] }
  end

  test "the first form saves each of its members" do
    client, label = @ann.clients.create!(name: "Cy"), @ben.labels.create!(name: "Any")
    save_through Manual::ProjectForm, @project, {
      notes: "Hi", client_id: client.id, label_ids: [ label.id ], brief_attributes: { summary: "Big" },
      tasks_attributes: [ { id: @dig.id, position: 3, subtasks_attributes: [ { title: "Sub", subtasks_attributes: [ { title: "Deep" } ] } ] } ]
    }
    assert_equal [ "Hi", client.id, "Any", "Big" ], [ json["notes"], json["client"]["id"], json["labels"].sole["name"], json["brief"]["summary"] ]
    assert_equal "Deep", json.dig("tasks", 1, "subtasks", 0, "subtasks", 0, "title")
  end

  test "the board moves a card" do
    board = Board.create!(lanes_attributes: [ { position: 1, cards_attributes: [ { title: "Dig" } ] }, { position: 2 } ])
    todo, done = board.lanes.sort_by(&:id)
    save_through Manual::BoardForm, board, { lanes_attributes: [ { id: todo.id, cards_attributes: [ { id: Card.sole.id, lane_id: done.id } ] } ] }
    assert_equal [ [], [ "Dig" ] ], json["lanes"].map { _1["cards"].pluck("title") }
  end

  test "the form with subtypes builds and links each" do
    label = @ann.labels.create!
    save_through Manual::PageForm, @project, {
      blocks_attributes: [ { type: "PhotoBlock", source: "s" } ], pins_attributes: [ { target_type: "Label", target_id: label.id } ]
    }
    assert_equal [ "s", label ], [ PhotoBlock.sole.source, Pin.sole.target ]
  end

  test "the shared form's class detects conflicts" do
    assert_match(/class ManualSharedProject .*?detectConflicts: true/m, source_of(Manual::SharedProjectForm))
  end

  test "the job's form is described to each person, with its first row" do
    forms = %w[ Ann Ben ].map do |name|
      env = Rack::MockRequest.env_for("/?_describe=1", "HTTP_X_USER" => name)
      job = JSON.parse(Manual::JobsController.action(:new).call(env).last.body)
      assert_equal [ nil ], job["tasks"].pluck("id")
      job.dig("_form", "forms", 0)
    end
    assert_equal [ [ "Without tax", nil ], [ nil, true ] ], forms.map { [ _1.dig("budget", "hint"), _1.dig("status", "locked") ] }
    assert_includes source_of(Manual::JobForm), "when: (record) => record.status === 'active'"

    @dig.subtasks.create!(title: "Mark out")
    assert_invalid([ "tasks", { id: @dig.id }, "title" ] => "cannot be changed") do
      save_through Manual::JobForm, @project, { tasks_attributes: [ @dig, @pour ].map { { id: _1.id, title: "Rest" } } }
    end
  end

  test "its links are searched by columns and by a lambda" do
    client = @ben.clients.create!(name: "Acme")
    %w[ Red Redder ].each { Label.create!(name: _1) }
    found = { client: "acme #{client.id}", labels: "Red" }.map { |name, text| show_through(Manual::SearchedJobForm, nil, _choices: name, _query: text) }
    assert_equal [ [ "Acme" ], [ "Red" ] ], found.map { _1["choices"].pluck("label") }
  end

  test "the title shows the errors of the brief" do
    acting { save_form(form.new(record.tap(&:build_brief))) }
    assert_invalid([ "title" ] => "can't be blank") { save_through Manual::SummaryForm, @project, { title: "Barn" } }
  end

  test "the sign-up makes one user" do
    key = new_key
    assert_invalid([ "name" ] => "can't be blank") { save_through Manual::SignUpForm, nil, {} }
    2.times { save_through Manual::SignUpForm, nil, { name: "Cy" }, key: }
    assert_equal [ 201, 1 ], [ response.status, User.where(name: "Cy").count ]
  end

  test "the controller saves through its service, or gives the record's errors" do
    statuses = [ "", "Barn" ].map do |title|
      Manual::OpeningsController.action(:create).call(Rack::MockRequest.env_for("/", method: "POST", params: { project: { title: } })).first
    end
    assert_equal [ [ 422, 201 ], "Opened Barn" ], [ statuses, Label.sole.name ]
  end

  test "the controller announces a save once, and keeps each subdomain's keys apart" do
    key = new_key
    launch = lambda do |host, headers|
      env = Rack::MockRequest.env_for("http://#{host}.example.com/?id=#{@project.id}", method: "PATCH", params: { project: { title: "Barn" } }, **headers)
      JSON.parse(Manual::LaunchesController.action(:update).call(env).last.body)
    end
    perform_enqueued_jobs { 2.times { launch.("a", "HTTP_IDEMPOTENCY_KEY" => key) } }
    assert_equal [ "Barn" ], Manual::AnnounceJob.announced.map(&:title)
    assert_equal %w[ arrived void ], %w[ a b ].map { |host| launch.(host, "HTTP_NESTFORM_SETTLE" => key)["outcome"] }
  end
end
