require_relative "test_helper"

# Two people save one record at the same moment.
class TurnsTest < FormTest
  setup { FormsController.form = ProjectForm }

  test "a has_one is not doubled" do
    assert_equal [ 200, 200 ], together({ brief_attributes: { summary: "Anns" } }, { brief_attributes: { summary: "Bens" } }, at: /\AINSERT INTO .briefs/)
    assert_equal [ "Bens" ], Brief.pluck(:summary)
  end

  test "a link is not doubled" do
    links = { label_ids: [ @ann.labels.create!.id ] }
    assert_equal [ [ 200, 200 ], 1 ], [ together(links, links, at: /\AINSERT INTO .labelings/), Labeling.count ]
  end

  test "nor is a link or rich text that the action has loaded before its turn" do
    %i[ labels labelings ].each do |preloaded|
      [ Labeling, ActionText::RichText ].each(&:delete_all)
      acting { save_form(form.new(Project.preload(preloaded, :rich_text_notes).find(params[:id]))) }
      data = { label_ids: [ @ann.labels.create!.id ], notes: "Hi" }
      assert_equal [ [ 200, 200 ], 1, 1 ], [ together(data, data, at: /\AINSERT INTO .labelings/), Labeling.count, ActionText::RichText.count ]
    end
  end

  test "a has_one that the action has missed, or built for want of one, is a 409" do
    [ proc { Project.preload(:schedule).find(params[:id]) }, proc { record.tap { _1.schedule || _1.build_schedule } } ].each do |find|
      Schedule.delete_all
      acting { save_form(form.new(instance_exec(&find))) }
      data = { schedule_attributes: { zone: "UTC" } }
      assert_equal [ [ 200, 409 ], 200, 1 ], [ together(data, data, at: /\AINSERT INTO .schedules/), save(data), Schedule.count ]
    end
  end

  test "the second sees the first one's values, and keeps what its action has assigned and built" do
    acting do
      project = Project.preload(:tasks).find(params[:id])
      project.secret = "Assigned"
      project.tasks.build(title: "Built")
      save_form(form.new(project))
    end
    first = { title: "Barn", tasks_attributes: [ { id: @dig.id, title: "Anns" } ] }
    assert_equal [ 200, 200 ], together(first, { title: "Shed", tasks_attributes: [ { id: @dig.id, title: "Dig" } ] }, at: /\AUPDATE .tasks/)
    assert_equal [ %w[ Shed Assigned ], %w[ Dig Pour Built Built ] ], [ @project.reload.values_at(:title, :secret), Task.order(:id).pluck(:title) ]
  end

  test "an edit to a row that is being removed is refused" do
    removal, edit = { id: @dig.id, _destroy: true }, { id: @dig.id, title: "Typed" }
    assert_equal [ 200, 404 ], together({ tasks_attributes: [ removal ] }, { tasks_attributes: [ edit ] }, at: /\ADELETE FROM .tasks/)
  end

  test "so is one to a row that its own action is deleting" do
    block = @project.blocks.create!
    edit = -> { save({ blocks_attributes: [ { id: block.id, heading: "Typed" } ] }) }
    assert_equal 404, overlap(deleting(block), edit, at: /\ADELETE FROM .blocks/).last
  end

  test "and one to a record that is being deleted" do
    assert_equal 404, overlap(deleting(Project.find(@project.id)), -> { save({ title: "Typed" }) }, at: /\ADELETE FROM .projects/).last
  end

  test "many saves that add rows and touch their parent all arrive" do
    board = Board.create!(lanes_attributes: [ {} ])
    data = { board: { name: "Busy", lanes_attributes: [ { id: Lane.sole.id, cards_attributes: [ { title: "New", points: 1 } ] } ] } }
    statuses = Array.new(6) { Thread.new { Array.new(4) { request_from_afar(:patch, "/boards/#{board.id}", data).status } } }.flat_map(&:value)
    assert_equal [ [ 200 ], 24, 24 ], [ statuses.uniq, *Lane.sole.reload.values_at(:cards_count, :points) ]
  end

  test "the queries of a save do not grow with its untouched rows" do
    counts = [ 10, 300 ].map do |size|
      Block.insert_all(Array.new(size) { { project_id: @project.id, heading: "h" } })
      row = Block.last
      count_queries { update({ blocks_attributes: [ { id: row.id, heading: "Edited", _was: { heading: "h" } } ] }) }.tap { assert_equal "Edited", row.reload.heading }
    end
    assert_equal counts.first, counts.last
  end

  unless DATABASE == :sqlite
    test "a repeat inside the app's own REPEATABLE READ gets ids and keys, which is all that it can see" do
      in_own_snapshot
      data = { project: { title: "Barn", tasks_attributes: [ { _key: "k", title: "Roof" } ] } }
      [ [ :post, "/forms" ], [ :patch, "/forms/#{@project.id}" ] ].each do |method, url|
        key = new_key
        first, second = overlap(*[ -> { request_from_afar(method, url, data, key:) } ] * 2)
        assert_equal [ first.status, first.parsed_body.slice("id", "_keys") ], [ second.status, second.parsed_body ]
      end
      assert_equal 2, Task.where(title: "Roof").count
    end

    test "so does a question about a save" do
      in_own_snapshot
      key = new_key
      saved, settled = overlap(
        -> { request_from_afar(:post, "/forms", { project: { title: "Barn" } }, key:) },
        -> { request_from_afar(:post, "/forms", key: nil, headers: { "Nestform-Settle" => key }) }
      )
      assert_equal({ "outcome" => "arrived", "record" => saved.parsed_body.slice("id", "_keys") }, settled.parsed_body)
    end

    test "a save there that cannot see the one before it gives way, and may be made again" do
      in_own_snapshot
      2.times do
        assert_equal [ 200, 409 ], together(*[ { brief_attributes: { summary: "One" } } ] * 2, at: /\AINSERT INTO .briefs/)
        assert_equal [ 200, 1 ], [ save({ brief_attributes: { summary: "Two" } }), Brief.count ]
      end
    end
  end

  if DATABASE == :postgres
    test "where REPEATABLE READ is the default, a save that cannot see the one before it starts again" do
      acting do
        Project.connection.execute("SET default_transaction_isolation = 'repeatable read'")
        save_form(form.new(record))
      ensure
        Project.connection.execute("RESET default_transaction_isolation")
      end
      assert_equal [ 200, 200 ], together({ brief_attributes: { summary: "Anns" } }, { brief_attributes: { summary: "Bens" } }, at: /\AINSERT INTO .briefs/)
      assert_equal [ "Bens" ], Brief.pluck(:summary)
    end
  end

  private
    def save(data) = request_from_afar(:patch, "/forms/#{@project.id}", { project: data }).status

    def together(first, second, at:) = overlap(-> { save(first) }, -> { save(second) }, at:)

    # Before Rails 8, SQLite lets two threads wait for each other only through the gem's transaction.
    def deleting(record) = -> { Nestform::Transaction.new([ record.class.connection_pool ]).run { record.destroy! } }

    def in_own_snapshot
      acting { Project.transaction(isolation: :repeatable_read) { Label.count && save_form(form.new(record)) } }
    end
end
