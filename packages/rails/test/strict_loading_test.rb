require_relative "test_helper"

# As under `strict_loading_by_default`, which has_rich_text reads when it is declared.
class Strict < ActiveRecord::Base
  self.abstract_class = true
  self.strict_loading_by_default = true
end

class Book < Strict
  has_many :chapters, dependent: :destroy
  has_many :first_chapters, -> { order(:id).limit(1) }, class_name: "Chapter"
  has_one :last_chapter, -> { order(id: :desc).limit(1) }, class_name: "Chapter", strict_loading: true
  belongs_to :client, optional: true

  accepts_nested_attributes_for :chapters, allow_destroy: true, reject_if: ->(row) { row[:body].blank? }
end

class Chapter < Strict
  belongs_to :book
  belongs_to :client, optional: true
  has_many :pins, as: :target, dependent: :destroy
  has_rich_text :body, strict_loading: true
  has_one_attached :figure
  has_many_attached :scans

  accepts_nested_attributes_for :client

  def client_name = client&.name
end

class StrictLoadingTest < FormTest
  tables do
    create_table(:books) { |t| t.references :client }
    create_table(:chapters) { |t| t.references :book, :client }
  end

  setup do
    strict_storage(true)
    @client = Client.create!(name: "Cy")
    @book = Book.create!(chapters_attributes: [ { body: "One", figure: upload, scans: [ upload ], client: @client }, { body: "Two" } ])
    @one, @two = Chapter.order(:id).ids
    @form = form_for(Book) do
      has_many :chapters do
        attributes :body, :figure, :scans
        belongs_to(:client, scope: :any) { attributes :name }
      end
    end
  end

  teardown { strict_storage(false) }

  test "a form renders, with associations that have a limit" do
    @form.has_many(:first_chapters, readonly: true) { attributes :body }
    @form.has_one(:last_chapter, readonly: true) { attributes :body }
    json = @form.new(Book.find(@book.id)).as_json
    assert_equal [ %w[ One Two ], "One", "Two" ], [ json["chapters"].pluck("body"), json["first_chapters"].sole["body"], json["last_chapter"]["body"] ]
  end

  test "a new record renders the record that it points at" do
    form = form_for(Book) { belongs_to(:client, readonly: true) { attributes :name } }
    assert_equal "Cy", form.new(Book.new(client_id: @client.id)).as_json["client"]["name"]
  end

  test "a row's rich text, files and link are edited" do
    FormsController.form = @form
    rows = [
      { id: @one, body: "Edited", figure: upload("new"), scans: [ upload(name: "b.txt") ], client_attributes: { id: @client.id, name: "Cyd" } },
      { _key: "k", body: "Three", client_id: @client.id, client_attributes: { id: @client.id } }
    ]
    patch "/forms/#{@book.id}", params: { book: { chapters_attributes: rows.each_with_index.to_h { |row, index| [ index.to_s, row ] } } }
    assert_equal [ %w[ Edited Two Three ], "b.txt", "Cyd" ], [ json["chapters"].pluck("body"), json.dig("chapters", 0, "scans", 0, "name"), @client.reload.name ]
  end

  test "a row is removed with what depends on it" do
    Pin.create!(target: Chapter.find(@one))
    save_through @form, @book, { chapters_attributes: [ { id: @one, _destroy: true } ] }
    assert_equal [ [ @two ], 0, 1 ], [ Chapter.ids, Pin.count, ActionText::RichText.count ]
  end

  test "the answer to a save may have a method that loads, which the action cannot preload for" do
    form = form_for(Book) { has_many(:chapters) { attribute :client_name, readonly: true } }
    save_through form, @book, {}
    assert_equal [ "Cy", nil ], json["chapters"].pluck("client_name")
    assert_raises(ActiveRecord::StrictLoadingViolationError) { form.new(Book.find(@book.id)).as_json }
  end

  private
    # Active Storage's own code loads lazily when it purges, and without touch_attachment_records.
    def strict_storage(strict)
      ActiveStorage::Record.strict_loading_by_default = strict
      ActiveStorage::PurgeJob.queue_adapter = strict ? :test : :inline
      ActiveStorage.try(:touch_attachment_records=, strict)
    end
end
