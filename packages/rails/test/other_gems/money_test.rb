require_relative "../test_helper"

Money.default_currency = "USD"
Money.rounding_mode = BigDecimal::ROUND_HALF_UP

class Fare < ActiveRecord::Base
  monetize :price_cents, allow_nil: true, numericality: { greater_than: 0 }
end

class MoneyTest < FormTest
  tables { create_table(:fares) { |t| t.integer :price_cents } }

  test "money is a decimal, with a type or without" do
    [ {}, { type: :decimal } ].each do |options|
      form = named("FareForm", Fare) { attribute :price, **options }
      save_through form, nil, { price: "1234.5" }
      assert_equal [ "1234.5", 123_450 ], [ json["price"], Fare.last.price_cents ]
      assert_includes source_of(form), "price: field.decimal()"

      save_through form, Fare.last, { price: nil, _was: { price: "1234.50" } }
      assert_equal [ 200, nil ], [ response.status, Fare.last.price_cents ]
    end
  end

  test "its errors are on its field" do
    form = form_for(Fare) { attribute :price }
    assert_invalid([ "price" ] => "must be greater than 0") { save_through form, nil, { price: "-1" } }
    assert_invalid([ "price" ] => "is invalid") { save_through form, nil, { price: "cheap" } }
  end

  test "where a comma is the decimal mark, a point still is on the wire" do
    I18n.backend.store_translations(:en, number: { currency: { format: { separator: ",", delimiter: "." } } })
    save_through form_for(Fare) { attribute :price }, nil, { price: "1.234" }
    assert_equal 123, Fare.sole.price_cents
  ensure
    I18n.reload!
  end
end
