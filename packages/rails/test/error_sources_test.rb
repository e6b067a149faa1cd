require_relative "test_helper"

class ErrorSourcesTest < FormTest
  BLANK = "can't be blank".freeze

  test "an error with no input carries its subject" do
    model = variant_of(Project) { validates :seats, numericality: { greater_than: 0 } }
    assert_invalid([ "seats" ] => "Seats is not a number") { save_through form_for(model) { attributes :title }, @project, { title: "Barn" } }
  end

  test "errors_from: puts another attribute's errors on the input" do
    model = variant_of(Project) do
      validates :seats, numericality: { greater_than: 0 }
      def pairs = seats && seats / 2
      def pairs=(count)
        self.seats = count * 2
      end
    end
    form = form_for(model) { attribute :pairs, type: :integer, errors_from: :seats }
    assert_invalid([ "pairs" ] => "must be greater than 0") { save_through form, @project, { pairs: -1 } }
  end

  test "and those of a record that it delegates to, however that is validated" do
    ways = [
      proc { has_one :brief, foreign_key: :project_id, autosave: true },
      proc { has_one(:brief, foreign_key: :project_id, autosave: false) && validates_associated(:brief) },
      proc { has_one(:brief, foreign_key: :project_id, autosave: false) && after_save { brief.save! } }
    ]
    @project.create_brief!(summary: "Old")
    ways.each do |way|
      model = variant_of(Project, &way).tap { _1.delegate :summary, :summary=, to: :brief }
      form = form_for(model) { attribute :summary, errors_from: "brief.summary" }
      assert_invalid([ "summary" ] => BLANK) { save_through form, @project, { summary: "" } }
    end
  end

  test "a path may lead through a list, from any row" do
    form = form_for(Project) { has_many(:tasks) { attribute :position, errors_from: %w[ subtasks.title ] } }
    acting { save_form(form.new(record.tap { |project| project.tasks.detect { _1 == Task.first }.subtasks.build })) }
    assert_invalid([ "tasks", { id: @dig.id }, "position" ] => BLANK) { save_through form, @project, { tasks_attributes: [ { id: @dig.id, position: 3 } ] } }
  end

  test "the other errors of such a record are not lost" do
    model = variant_of(Project) { has_one(:brief, foreign_key: :project_id, autosave: false) && validates_associated(:brief) }
    acting { save_form(form.new(record.tap(&:build_brief))) }
    assert_refused(422) { save_through form_for(model) { attribute :title, errors_from: "brief.id" }, @project, {} }
    assert_match(/summary #{BLANK}/i, json["errors"].sole["message"])
  end

  test "an error on a column goes to its alias" do
    model = variant_of(Project) { alias_attribute :name, :title }
    assert_invalid([ "name" ] => BLANK) { save_through form_for(model) { attribute :name }, @project, { name: "" } }
  end
end
