require_relative "test_helper"

class MovesTest < FormTest
  setup do
    @board = Board.create!
    @todo, @done = %w[ Todo Done ].map.with_index(1) { |name, position| @board.lanes.create!(name:, position:) }
    @a, @b = %w[ a b ].map.with_index(1) { |title, position| @todo.cards.create!(title:, position:, points: position) }
    @c = @done.cards.create!(title: "c", position: 1)
    @check = @a.checks.create!(text: "Check")

    @root = Folder.create!(name: "root")
    @x, @y = %w[ x y ].map.with_index(1) { |name, position| @root.folders.create!(name:, position:) }
    @inner = @x.folders.create!(name: "inner", position: 1)
  end

  test "a row moves with its id, its dependents and its edits, and the answer has it under its new parent only" do
    save_lanes lane(@todo, { id: @a.id, lane_id: @done.id, title: "A", checks_attributes: [ { _key: "k", text: "New" } ] }, { id: @b.id, position: 1 }),
      lane(@done, { id: @c.id, position: 2 })

    assert_equal [ [ [ @b.id, "b", 1 ] ], [ [ @a.id, "A", 1 ], [ @c.id, "c", 2 ] ] ], json["lanes"].map { _1["cards"].pluck("id", "title", "position") }
    assert_equal [ @check.id, id_of("k") ], @a.checks.reload.ids.sort
  end

  test "a row moves to a parent that the request does not have, also in form data and only once" do
    key, lanes_attributes = new_key, { "0" => { id: @todo.id, cards_attributes: { "0" => { id: @b.id, lane_id: @done.id } } } }
    2.times { patch "/boards/#{@board.id}", params: { board: { lanes_attributes: } }, headers: { "Idempotency-Key" => key } }
    assert_equal [ 200, [ %w[ a ], %w[ c b ] ] ], [ response.status, titles ]
  end

  test "rows that change places and keep their numbers are stored in those places" do
    save_lanes lane(@todo, { id: @a.id, lane_id: @done.id }), lane(@done, { id: @c.id, lane_id: @todo.id })
    assert_equal [ [ [ "c", 1 ], [ "b", 2 ] ], [ [ "a", 1 ] ] ], json["lanes"].map { _1["cards"].pluck("title", "position") }
  end

  test "a row moves into a subtype, and into a parent that moves itself" do
    inbox = Inbox.create!(board: @board, position: 3)
    save_lanes lane(@todo, { id: @a.id, checks_attributes: [ { id: @check.id, card_id: @c.id } ] }), lane(@done, { id: @c.id, lane_id: inbox.id })
    assert_equal [ @c.id, inbox.id ], [ @check.reload.card_id, @c.reload.lane_id ]
  end

  test "the callbacks and counters of both parents see the move" do
    save_lanes lane(@todo, { id: @b.id, lane_id: @done.id })
    assert_equal [ [ 1, 1 ], [ 2, 2 ] ], [ @todo, @done ].map { _1.reload.values_at(:cards_count, :points) }
  end

  test "the validations of both parents see the move" do
    @done.update!(name: "Single")
    error = { [ "lanes", { id: @done.id }, "cards" ] => "must be just one" }
    assert_invalid(error) { save_lanes lane(@todo, { id: @a.id, lane_id: @done.id }) }
    assert_invalid(error) { save_lanes lane(@done, { id: @c.id, lane_id: @todo.id }) }
  end

  test "a moved row's errors name it where it was sent" do
    card = [ "lanes", { id: @done.id }, "cards", { id: @c.id } ]
    assert_invalid([ *card, "title" ] => "is reserved", [ *card, "checks", { _key: "k" }, "text" ] => "is reserved") do
      save_lanes lane(@done, { id: @c.id, lane_id: @todo.id, title: "unwanted", checks_attributes: [ { _key: "k", text: "unwanted" } ] })
    end
  end

  test "live validation moves nothing" do
    assert_refused(204) { save_lanes lane(@todo, { id: @a.id, lane_id: @done.id }), headers: { "Precognition" => "true" } }
  end

  test "a stale row does not move" do
    Card.find(@a.id).update!(title: "Theirs")
    assert_refused(409) { save_lanes lane(@todo, { id: @a.id, lock_version: 0, lane_id: @done.id }) }
  end

  test "a parent that is edited and left is not made stale by its own counter" do
    save_lanes lane(@todo, { id: @a.id, checks_attributes: [ { id: @check.id, card_id: @b.id } ] })
    save_lanes lane(@todo, leaving(@b, for_card: @a))

    assert_equal [ 200, "Edited", 0 ], [ response.status, *@b.reload.values_at(:title, :checks_count) ]
    assert_equal [ @a.reload.lock_version, @b.lock_version ], json["lanes"].first["cards"].pluck("lock_version")
  end

  test "a parent that is edited and left is still stale after someone else's save" do
    save_lanes lane(@todo, { id: @a.id, checks_attributes: [ { id: @check.id, card_id: @b.id } ] })
    mine = leaving(@b, for_card: @a)
    Card.find(@b.id).update!(title: "Theirs")

    assert_refused(409) { save_lanes lane(@todo, mine) }
  end

  test "a parent outside the tree is a 404, the same as one that does not exist" do
    [ Board.create!.lanes.create!.id, 0, 10**30, "#{@done.id}x" ].each do |lane_id|
      assert_refused(404, /board\.lanes\.cards\.lane_id is #{lane_id}, which is not a parent/) do
        save_lanes lane(@todo, { id: @a.id, title: "A", lane_id: })
      end
    end
    [ @root, @y ].each { |outside| assert_refused(404, /not a parent/) { save_folders move(@inner, outside), root: @x } }
  end

  test "a parent in the tree needs the same movable relation" do
    inbox = Inbox.create!(board: @board)
    [ { movable: true }, {}, { readonly: true } ].each do |options|
      form = form_for(Board) do
        has_one(:inbox) { has_many :cards, movable: true }
        has_many(:lanes) { has_many :cards, **options }
      end
      card = inbox.cards.create!
      assert_refused(404, /not a parent/) do
        save_through form, @board, { inbox_attributes: lane(inbox, { id: card.id, lane_id: @done.id }) }
      end
    end
  end

  test "a parent that the form only shows takes no rows" do
    inbox = Inbox.create!(board: @board)
    lane_form = form_for(Lane) { has_many :cards, movable: true }
    form = form_for(Board) do
      has_one :inbox, form: lane_form
      has_many :lanes, form: lane_form, readonly: true
    end
    card = inbox.cards.create!
    assert_refused(404, /not a parent/) { save_through form, @board, { inbox_attributes: lane(inbox, { id: card.id, lane_id: @done.id }) } }
  end

  test "no row moves out of a record that is only linked" do
    model = Class.new(Folder) do
      def self.name = "Folder"
      accepts_nested_attributes_for :parent
    end
    form = form_for(model) { belongs_to :parent, form: FolderForm, scope: :any }
    assert_refused(400, /only linked/) { save_through form, @x, { parent_attributes: folder(@root, move(@y, @x)) } }
  end

  test "a foreign key that is no id is a 400, and a new row cannot move" do
    [ nil, "", true, 1.5, [], [ @done.id ], { id: @done.id } ].each do |lane_id|
      assert_refused(400, /lane_id must be the id of a parent/) { save_lanes lane(@todo, { id: @a.id, lane_id: }) }
    end
    assert_refused(400, /would move a new row/) { save_lanes lane(@todo, { title: "New", lane_id: @done.id }) }
  end

  test "a row does not move into or out of what the request removes" do
    moving = { id: @a.id, lane_id: @done.id }
    [
      [ lane(@todo, moving), { id: @done.id, _destroy: true } ],
      [ lane(@todo, moving).merge(_destroy: true) ],
      [ lane(@todo, moving.merge(_destroy: true)) ],
      [ lane(@todo, { id: @a.id, checks_attributes: [ { id: @check.id, card_id: @c.id } ] }), { id: @done.id, _destroy: true } ],
      [ lane(@todo, { id: @a.id, checks_attributes: [ { id: @check.id, card_id: @c.id } ] }).merge(_destroy: true) ]
    ].each { |lanes| assert_refused(400, /what this request removes/) { save_lanes(*lanes) } }
  end

  test "a row does not move into a has_one that the request replaces" do
    inbox = Inbox.create!(board: @board)
    lane_form = form_for(Lane) { has_many :cards, movable: true }
    form = form_for(Board) do
      has_many :lanes, form: lane_form
      has_one :inbox, form: lane_form
    end
    lanes_attributes = [ lane(@todo, { id: @a.id, lane_id: inbox.id }) ]
    assert_refused(400, /what this request removes/) { save_through form, @board, { lanes_attributes:, inbox_attributes: { _key: "k" } } }
    save_through form, @board, { lanes_attributes: }
    assert_equal inbox.id, @a.reload.lane_id
  end

  test "in a tree of one class a row moves to the root, and changes places with its parent" do
    save_folders move(@x, @inner, move(@inner, @root))
    assert_equal [ "root", [ "inner", [ "x" ] ], [ "y" ] ], outline(json)
  end

  test "a row does not move inside itself" do
    [ [ move(@x, @x) ], [ move(@x, @inner) ], [ move(@x, @y), move(@y, @inner) ] ].each do |folders|
      assert_refused(409, /inside itself/) { save_folders(*folders) }
    end
  end

  test "a move that reject_if drops is not made, and does not excuse a cycle" do
    dropped = move(@inner, @root).merge(name: "skip")
    assert_refused(200) { save_folders folder(@x, dropped), key: nil }
    assert_refused(409, /inside itself/) { save_folders move(@x, @inner, dropped) }
  end

  test "a cycle is seen where the form has a record in two places" do
    sub = @dig.subtasks.create!(title: "Sub", project: @project)
    deep = sub.subtasks.create!(title: "Deep", project: @project)
    form = form_for(Project) { has_many(:tasks) { has_many :subtasks, form: self, movable: true } }
    assert_refused(409, /inside itself/) do
      save_through form, @project, { tasks_attributes: [ { id: @dig.id, subtasks_attributes: [ { id: sub.id, parent_id: deep.id } ] } ] }
    end
  end

  test "two requests at once do not make a cycle between them" do
    first, second = [ move(@x, @y), move(@y, @x) ].map do |row|
      -> { request_from_afar(:patch, "/folders/#{@root.id}", { folder: { folders_attributes: [ row ] } }) }
    end
    statuses = overlap(first, second, at: /\AUPDATE .folders/).map(&:status)
    assert_equal [ 200, 409 ], statuses
  end

  test "a move does not make a tree deeper than a request can reach" do
    with_config(max_depth: 2) { assert_refused(413, /max_depth/) { save_folders move(@x, @y) } }
    with_config(max_depth: 3) { save_folders move(@x, @y) }
    assert_equal [ "root", [ "y", [ "x", [ "inner" ] ] ] ], outline(json)
  end

  test "finds the new parent with the same number of queries in a tree of any width" do
    counts = [ [ @x, @y ], [ @y, @x ] ].map do |from, to|
      count_queries { save_folders folder(from, move(@inner, to)) }.tap do
        assert_equal to.id, @inner.reload.parent_id
        Folder.insert_all(Array.new(50) { { parent_id: @root.id } })
      end
    end
    assert_equal counts.first, counts.last
  end

  private
    def lane(lane, *cards) = { id: lane.id, cards_attributes: cards }

    def leaving(card, for_card:)
      checks_attributes = [ { id: @check.id, card_id: for_card.id } ]
      { id: card.id, lock_version: card.reload.lock_version, title: "Edited", checks_attributes: }
    end

    def save_lanes(*lanes, **options) = send_json(:patch, "/boards/#{@board.id}", { board: { lanes_attributes: lanes } }, **options)

    def titles = json["lanes"].map { _1["cards"].pluck("title") }

    def folder(folder, *folders) = { id: folder.id, folders_attributes: folders }

    def move(moved, to, *folders) = folder(moved, *folders).merge(parent_id: to.id)

    def save_folders(*folders, root: @root, **options)
      send_json :patch, "/folders/#{root.id}", { folder: { folders_attributes: folders } }, **options
    end

    def outline(folder) = [ folder["name"], *folder["folders"].map { outline(_1) } ]
end
