# Array columns, and acts_as_list.
require_relative "../test_helper"

ActiveRecord::Schema.define do
  create_table(:playlists) { |t| t.integer :scores, array: true }
  create_table :tracks do |t|
    t.string :title
    t.integer :position
    t.references :playlist
  end
end

class Playlist < ActiveRecord::Base
  has_many :tracks
  accepts_nested_attributes_for :tracks, allow_destroy: true
end

class Track < ActiveRecord::Base
  acts_as_list scope: :playlist, top_of_list: 0
end

class ListsTest < FormTest
  setup do
    @playlist = Playlist.create!
    @form = form_for(Playlist) do
      attributes :scores
      has_many(:tracks, position: :position) { attributes :title }
    end
  end

  test "random moves, additions and removals are stored in their order under acts_as_list" do
    random, screen = Random.new(1), []
    60.times do |round|
      removed = screen.sample(random.rand(2), random:)
      screen -= removed
      random.rand(3).times { |index| screen.insert(random.rand(screen.size + 1), { "title" => "#{round}.#{index}" }) }
      screen.insert(random.rand(screen.size), screen.delete_at(random.rand(screen.size))) if screen.any?

      moved = screen.each_with_index.filter_map { |row, position| row.merge("position" => position) if row["position"] != position }
      save_through @form, @playlist, { tracks_attributes: moved + removed.map { { id: _1["id"], _destroy: true } } }
      assert_equal screen.pluck("title").each_with_index.to_a, @playlist.tracks.order(:position).pluck(:title, :position)
      screen = json["tracks"]
    end
  end

  test "acts_as_list places the rows of a request that has no positions" do
    save_through @form, @playlist, { tracks_attributes: [ { title: "a" }, { title: "b" } ] }
    assert_equal [ 0, 1 ], json["tracks"].pluck("position")
  end

  test "the tests of moves run under acts_as_list in this bundle" do
    assert_equal [ true ] * 3, [ Lane, Card, Folder ].map { _1.respond_to?(:acts_as_list_no_update) }
  end

  test "acts_as_list places a moved row where the form has no position" do
    board = Board.create!(lanes_attributes: [ %w[ a b ], %w[ c ] ].map { |titles| { cards_attributes: titles.map { { title: _1 } } } })
    from, to = board.lanes.sort_by(&:id)
    form = form_for(Board) { has_many(:lanes) { has_many(:cards, movable: true) { attributes :title } } }
    save_through form, board, { lanes_attributes: [ { id: from.id, cards_attributes: [ { id: from.cards.first.id, lane_id: to.id } ] } ] }
    assert_equal [ [ [ "b", 1 ] ], [ [ "c", 1 ], [ "a", 2 ] ] ], [ from, to ].map { _1.cards.order(:position).pluck(:title, :position) }
  end

  test "an array column takes a list of its items" do
    save_through @form, @playlist, { scores: [ 8, nil, 6 ] }
    assert_equal [ 8, nil, 6 ], @playlist.reload.scores
    assert_refused(400) { save_through @form, @playlist, { scores: "x" } }
    assert_refused(422) { save_through @form, @playlist, { scores: [ 2**40 ] } }
  end

  test "the classes have the array's type and the list's first position" do
    source = source_of(named("TestForm", parent: @form))
    assert_includes source, "scores: field.array(field.integer()),"
    assert_includes source, "{ position: 'position', positionFrom: 0 }"
  end
end
