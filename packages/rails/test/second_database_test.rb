require_relative "test_helper"

class Annex < ActiveRecord::Base
  self.abstract_class = true

  establish_connection "sqlite3:#{SCRATCH.join("annex.sqlite3")}?timeout=5000"
  connection.create_table :memos do |t|
    t.string :text
    t.references :project
  end
  connection.create_table(:audits)
end

class Memo < Annex
  validates :text, presence: true
end

class Audit < Annex
end

class SecondDatabaseTest < FormTest
  LIVE = { key: nil, headers: { "Precognition" => "true" } }.freeze

  setup do
    [ Memo, Audit ].each(&:delete_all)
    Memo.create!(project_id: @project.id, text: "Old")
    model = variant_of(Project) do
      has_one :memo, dependent: :destroy
      accepts_nested_attributes_for :memo
      after_validation { Audit.create! }
    end
    @form = form_for(model) { has_one(:memo) { attributes :text } }
  end

  test "live validation leaves a row there as it is" do
    save_through @form, @project, { memo_attributes: { text: "Typing" } }, **LIVE
    assert_equal [ 204, [ "Old" ] ], [ response.status, Memo.pluck(:text) ]
  end

  test "live validation undoes a callback's write to a database that the form knows nothing of" do
    save_through form_for(@form.model_class) { attributes :title }, @project, { title: "Typing" }, **LIVE
    assert_equal [ 204, 0 ], [ response.status, Audit.count ]
  end

  test "a refused save leaves it too, and a valid one replaces it" do
    texts = [ "", "New" ].map { |text| [ save_through(@form, @project, { memo_attributes: { text: } }), *Memo.pluck(:text) ] }
    assert_equal [ [ 422, "Old" ], [ 200, "New" ] ], texts
  end
end
