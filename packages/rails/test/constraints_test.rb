require_relative "test_helper"

class ConstraintsTest < FormTest
  TAKEN = "has already been taken".freeze

  setup do
    @form = form_for(Schedule) { has_many(:seats) { attributes :name, :number, :note } }
    @schedule = Schedule.create!(seats_attributes: [ { name: "A" }, { name: "B" } ])
    @a, @b = @schedule.seats.to_a
  end

  test "an emptied NOT NULL column is an error on each row that has it" do
    blank = I18n.t("errors.messages.blank")
    assert_invalid([ "seats", { id: @b.id }, "number" ] => blank, [ "seats", { _key: "c" }, "number" ] => blank) do
      save_seats({ id: @a.id, number: 1, note: nil }, { id: @b.id, number: "" }, { _key: "c", number: nil }, { _key: "d" })
    end
  end

  test "a NOT NULL column that the form does not write is the app's own fault" do
    @form = form_for(Schedule) { has_many(:seats) { attributes :note } }
    assert_nothing_changes { assert_raises(ActiveRecord::NotNullViolation) { save_seats({ id: @a.id, note: "mislaid" }) } }
  end

  test "a unique index blames the one row that has sent its column" do
    assert_invalid([ "seats", { _key: "c" }, "name" ] => TAKEN) { save_seats({ id: @a.id, number: 1 }, { _key: "c", name: "B" }) }
  end

  test "a unique index blames the list when several rows have sent its column" do
    assert_invalid([ "seats" ] => "Name #{TAKEN}") { save_seats({ _key: "c", name: "C" }, { _key: "d", name: "C" }) }
  end

  test "a foreign key that holds a removed row blames its list" do
    @a.update!(neighbour_id: @b.id)
    assert_invalid([ "seats" ] => "A removed row is still in use") { save_seats({ id: @b.id, _destroy: true }) }
  end

  private
    def save_seats(*rows) = save_through(@form, @schedule, { seats_attributes: rows })
end
