require_relative "test_helper"

class ConstraintsTest < FormTest
  TAKEN = "has already been taken".freeze

  setup do
    @form = form_for(Schedule) do
      has_many :seats do
        attributes :name, :number, :note, :remarks
        belongs_to :user, scope: :any
        belongs_to(:holder, scope: :any) { subtype Client }
      end
    end
    @schedule = Schedule.create!(seats_attributes: [ { name: "A" }, { name: "B" } ])
    @nameless = User.create!
    @a, @b = @schedule.seats.sort_by(&:id)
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

  test "a unique index on a link is blamed like one on a field" do
    assert_invalid([ "seats" ] => "User #{TAKEN}") { save_seats({ _key: "c", user_id: @ann.id }, { _key: "d", user_id: @ann.id }) }
    @a.update!(user: @ann)
    assert_invalid([ "seats", { id: @b.id }, "user" ] => TAKEN) { save_seats({ id: @b.id, user_id: @ann.id }) }
  end

  test "restrict_with_exception blames the list" do
    @b.pins.create!
    assert_invalid([ "seats" ] => "A removed row is still in use") { save_seats({ id: @b.id, _destroy: true }) }
  end

  test "a belongs_to with conditions takes only a record that meets them, also once it has been read" do
    @a.update!(user: @ann, holder: Client.create!(name: "Cy"))
    @form.define_method(:initialize) { |schedule| super(schedule).tap { schedule.seats.each(&:user) } }
    assert_invalid([ "seats", { id: @a.id }, "user" ] => "is invalid") { save_seats({ id: @a.id, user_id: @nameless.id }) }

    save_seats({ id: @a.id, user_id: @ben.id, holder_id: nil }, { id: @b.id, note: "skip", user_id: @ann.id })
    assert_equal [ 200, @ben, nil, nil ], [ response.status, @a.reload.user, @a.holder, @b.reload.user ]
  end

  test "a row's rich text can be emptied" do
    @a.update!(remarks: "By the door")
    save_seats({ id: @a.id, remarks: nil })
    assert_equal "", @a.reload.remarks.to_plain_text
  end

  private
    def save_seats(*rows) = save_through(@form, @schedule, { seats_attributes: rows })
end
