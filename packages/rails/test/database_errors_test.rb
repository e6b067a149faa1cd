require_relative "test_helper"

# These have constraints, and no validations to match.
class Shop < ActiveRecord::Base
  has_many :wares
  has_and_belongs_to_many :labels

  accepts_nested_attributes_for :wares, allow_destroy: true

  before_save { self.slug = name&.parameterize }

  def first_stock=(stock)
    wares.build(stock:)
  end
end

class Ware < ActiveRecord::Base
  after_save { Shop.connection.execute("INSERT INTO ledgers (amount) VALUES (-1)") if sku == "unbalanced" }
end

class DatabaseErrorsTest < FormTest
  TAKEN = "has already been taken".freeze

  tables do
    create_table :shops do |t|
      t.string :name, :email
      t.string :slug, index: { unique: true }
      t.string :sign, limit: 5
      t.decimal :rent, precision: 6, scale: 2
      t.float :area
      t.date :opens_on, :closes_on
      t.check_constraint "opens_on < closes_on", name: "open_for_a_while"
    end

    # MariaDB has no expression indexes, and its text compares without case as it is.
    add_index :shops, DATABASE == :mariadb ? :email : "(lower(email))", unique: true, name: "one_address"

    create_table :wares do |t|
      t.string :sku
      t.integer :stock
      t.references :shop
      t.bigint :spare_id
      t.check_constraint "stock >= 0", name: "in_stock"
    end

    add_foreign_key :wares, :wares, column: :spare_id, **(DATABASE.in?(%i[ sqlite postgres ]) ? { deferrable: :deferred } : {})
    create_join_table(:labels, :shops) { |t| t.index :label_id, unique: true }
    create_table(:ledgers) { |t| t.integer :amount }
    add_check_constraint :ledgers, "amount > 0", name: "balanced"
  end

  setup do
    @form = form_for(Shop) do
      attributes :name, :email, :sign, :rent, :area, :opens_on, :closes_on
      has_many :labels, ids: true, scope: :any
      has_many(:wares) { attributes :sku, :stock, :spare_id }
    end
    Shop.create!(name: "The Other", email: "other@example.com", labels: [ @label = Label.new ])
    @shop = Shop.create!(name: "Mine", opens_on: "2026-03-04", wares_attributes: [ { sku: "a" }, { sku: "b" } ])
    @a, @b = @shop.wares.sort_by(&:id)
  end

  test "an index on an expression blames its column" do
    assert_invalid([ "email" ] => TAKEN) { save({ sign: "Hi", email: "OTHER@example.com" }) }
  end

  test "a value that reads like the database's own message blames no other column" do
    Shop.create!(email: (email = "x' for key 'sign' Column 'sign' (sign)=("))
    assert_invalid([ "email" ] => TAKEN) { save({ sign: "Hi", email: }) }
  end

  test "an index on a column that the model works out blames the record" do
    assert_invalid([] => "A value has already been taken") { save({ name: "the other" }) }
  end

  test "an index on a join table blames the link" do
    assert_invalid([ "labels" ] => "is invalid") { save({ label_ids: [ @label.id ] }) }
  end

  test "a check blames the columns of it that were sent" do
    assert_invalid([ "closes_on" ] => "is invalid") { save({ name: "Barn", closes_on: "2026-01-01" }) }
  end

  test "a check blames the row, or the list if several have sent its column" do
    assert_invalid([ "wares", { id: @a.id }, "stock" ] => "is invalid") { save_wares({ id: @a.id, stock: -1 }, { id: @b.id, sku: "c" }) }
    assert_invalid([ "wares" ] => "Stock is invalid") { save_wares({ id: @a.id, stock: -1 }, { _key: "k", stock: 1 }) }
  end

  test "a check on a table that the form does not write is the app's own fault" do
    assert_nothing_changes { assert_raises(ActiveRecord::StatementInvalid) { save_wares({ id: @a.id, sku: "unbalanced" }) } }
  end

  test "a writer may have filled any table" do
    @form = form_for(Shop) { attribute :first_stock, write_only: true }
    assert_invalid([] => "A value is not allowed") { save({ first_stock: "-1" }) }
  end

  test "NOT NULL behind a writer or a list of ids is an error" do
    seat = variant_of(Seat) { define_method(:place=) { |text| self.number = text.presence } }
    assert_invalid([] => "A value is missing") { save_through form_for(seat) { attribute :place, write_only: true }, nil, { place: "" } }

    board = Board.create!(lanes_attributes: [ { cards_attributes: [ {} ] } ])
    form = form_for(Lane) { has_many :loose_cards, ids: true, scope: :any }
    assert_invalid([ "loose_cards" ] => "is invalid") { save_through form, board.lanes.sole, { loose_card_ids: [] } }
  end

  test "a foreign key, deferred where the database has that, blames the removed row's list" do
    @a.update!(spare_id: @b.id)
    assert_invalid([ "wares" ] => "A removed row is still in use") { save_wares({ id: @b.id, _destroy: true }) }
    assert_equal [ 200, 200 ], [ save_wares({ id: @a.id, spare_id: nil }), save_wares({ id: @b.id, _destroy: true }) ]
  end

  test "a foreign key to nothing is an error" do
    assert_refused(422) { save_wares({ id: @a.id, spare_id: 0 }) }
  end

  test "NaN and infinity are errors" do
    [ [ :rent, "NaN" ], [ :area, "NaN" ], [ :rent, "Infinity" ], [ :area, "-Infinity" ], [ :area, "1e999" ] ].each do |name, value|
      assert_invalid([ name ] => "is invalid") { save({ name => value }) }
    end
  end

  test "an Active Model object's own writes are read by its attributes' names" do
    model = Struct.new(:email) do
      include ActiveModel::Model
      def self.name = "Opening"
      def save = Shop.create!(email:)
    end
    assert_invalid([ "email" ] => TAKEN) { save_through form_for(model) { attributes :email }, nil, { email: "OTHER@example.com" } }
  end

  # SQLite stores a value of any size.
  unless DATABASE == :sqlite
    test "a value that is too large is an error, on its field where the database names that" do
      { sign: "Too long", rent: "1e9" }.each do |name, value|
        error = DATABASE == :postgres ? { [] => "A value is too large to be stored" } : { [ name ] => "is too large to be stored" }
        assert_invalid(error) { save({ name => value }) }
      end
    end
  end

  if DATABASE == :postgres
    test "a deferred constraint is an error inside the app's own transaction too, and stays deferred there" do
      Shop.connection.add_unique_constraint :wares, :sku, deferrable: :deferred, name: "one_sku"
      assert_invalid([ "wares", { id: @a.id }, "sku" ] => TAKEN) { save_wares({ id: @a.id, sku: "b" }) }

      acting { Shop.transaction { save_form(form.new(record)) && [ Ware.create!(sku: "a") ].each(&:destroy!) } }
      assert_invalid([ "wares", { id: @a.id }, "sku" ] => TAKEN) { save_wares({ id: @a.id, sku: "b" }) }
      assert_equal 200, save_wares({ id: @a.id, sku: "b" }, { id: @b.id, sku: "a" })
    ensure
      Shop.connection.remove_unique_constraint :wares, name: "one_sku"
    end
  end

  if DATABASE.in?(%i[ mysql mariadb ])
    test "text that the column's character set lacks is an error" do
      Shop.connection.change_column :shops, :sign, :string, limit: 5, charset: "utf8mb3", collation: "utf8mb3_general_ci"
      assert_invalid([ "sign" ] => "is invalid") { save({ name: "Barn", sign: "🙂" }) }
    end
  end

  private
    def save(data) = save_through(@form, @shop, data)

    def save_wares(*rows) = save({ wares_attributes: rows })
end
