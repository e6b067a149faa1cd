require_relative "test_helper"

class Gadget < ActiveRecord::Base
  Point = Struct.new(:x, :y)

  class PointType < ActiveRecord::Type::String
    def deserialize(text) = text && Point.new(*text.split(","))
  end

  module PointCoder
    def self.dump(point) = "#{point.x},#{point.y}"

    def self.load(text) = text && Point.new(*text.split(","))
  end

  store :options, accessors: %i[ listed seats weight fee due_on opens_at starts_at ], coder: YAML
  serialize :tags, type: Array, coder: JSON
  serialize :looks, coder: YAML, yaml: { permitted_classes: [ Symbol, Date ] }
  serialize :answers, coder: JSON
  attribute :born_on, :date
  attribute :score, :integer
  encrypts :answers, :born_on, :score, :nickname
  normalizes :nickname, with: :strip.to_proc
  serialize :corner, coder: PointCoder
  attribute :centre, PointType.new
  composed_of :size, class_name: "Gadget::Point", mapping: { width: :x, height: :y }
  has_one_attached :picture

  attr_accessor :given

  def dollars = width && width / 100.to_d

  def dollars=(text)
    self.width = text.delete(",").to_d * 100
  end
end

class TypesTest < FormTest
  ACCESSORS = { listed: :boolean, seats: :integer, weight: :float, fee: :decimal, due_on: :date, opens_at: :time, starts_at: :datetime }.freeze
  VALUES = { listed: false, seats: 3, weight: 0.5, fee: "12.5", due_on: "2026-03-04", opens_at: "09:30", starts_at: "2026-03-04T09:30:00.000Z" }.stringify_keys.freeze

  tables do
    create_table :gadgets do |t|
      t.text :options, :tags, :looks, :answers, :born_on, :score, :nickname, :corner, :centre
      t.integer :width, :height
    end
  end

  setup do
    @gadget = Gadget.create!
    @stored = form_for(Gadget) do
      attributes :picture
      ACCESSORS.each { |name, type| attribute name, type: }
    end
  end

  test "a store's accessor has its declared type, from JSON and from form data" do
    save_through @stored, @gadget, VALUES
    assert_equal [ VALUES ] * 2, [ @gadget.reload.options, json.slice(*VALUES.keys) ]

    @gadget.update!(options: {})
    save_form_data @stored, VALUES.transform_values(&:to_s)
    assert_equal VALUES, @gadget.reload.options

    save_form_data @stored, VALUES.transform_values { "" }
    assert_equal [ nil ], @gadget.reload.options.values.uniq
  end

  test "what is not of that type is an error" do
    { seats: [ "abc", "1.5", "NaN" ], weight: [ "x", "Infinity" ], fee: [ "1,5" ], due_on: [ "2026-02-31", "x" ], opens_at: [ "25:61" ], starts_at: [ "x" ] }.each do |name, values|
      values.each { |value| assert_invalid([ name ] => "is invalid") { save_through @stored, @gadget, { name => value } } }
    end
  end

  test "text that a store holds from before is rendered as its type, if it is one" do
    @gadget.update!(listed: "false", seats: "3", weight: "heavy")
    assert_equal [ false, 3, "heavy" ], @stored.new(@gadget).as_json.values_at("listed", "seats", "weight")
  end

  test "an attr_accessor is given the value itself" do
    given = nil
    acting { save_form(form.new(record)) { given = _1.given } }
    expected = { boolean: false, integer: 3, float: 0.5, decimal: 12.5.to_d, date: Date.new(2026, 3, 4), time: Time.utc(2000, 1, 1, 9, 30), datetime: Time.utc(2026, 3, 4, 9, 30) }
    ACCESSORS.each do |name, type|
      save_form_data form_for(Gadget) { attribute :given, type: }, { given: VALUES[name.to_s].to_s }
      assert_equal [ expected[type], expected[type].acts_like?(:time) || expected[type].class ], [ given, given.acts_like?(:time) || given.class ]
    end
  end

  test "a writer of the app's own is given a decimal as text, as by Rails' own forms" do
    save_through form_for(Gadget) { attribute :dollars, type: :decimal }, @gadget, { dollars: "12.5" }
    assert_equal [ 1250, "12.5" ], [ @gadget.reload.width, json["dollars"] ]
  end

  test "serialized, encrypted and normalised values come back as they went" do
    values = { tags: [ "a", nil, 1 ], looks: { "a" => [ { "b" => 1 } ] }, answers: { "q" => [ true ] }, born_on: "2026-03-04", score: 7, nickname: "Cy" }.stringify_keys
    form = named("GadgetForm", Gadget) { attributes(*values.keys) }
    save_through form, @gadget, values.merge("nickname" => " Cy ")
    assert_equal [ values ] * 2, [ json.slice(*values.keys), @gadget.reload.slice(*values.keys).as_json ]
    assert_equal %w[ json json json date integer string ], source_of(form).scan(/field\.(\w+)/).flatten
  end

  test "YAML takes form data, and keeps the symbols and dates that it has" do
    form = form_for(Gadget) { attributes :looks, :picture }
    save_form_data form, { looks: { theme: "dark" } }
    assert_equal({ "theme" => "dark" }, @gadget.reload.looks)

    @gadget.update!(looks: { theme: :dark, since: [ Date.new(2026, 3, 4) ], size: 1 })
    save_through form, @gadget, { looks: { theme: "dark", since: [ "2026-03-04" ], size: 2, added: true } }
    assert_equal({ theme: :dark, since: [ Date.new(2026, 3, 4) ], size: 2, added: true }, @gadget.reload.looks)
  end

  test "a value that the coder refuses is an error" do
    assert_invalid([ "tags" ] => "is invalid") { save_through form_for(Gadget) { attributes :tags }, @gadget, { tags: { a: 1 } } }
  end

  test "a value object is refused with the way out, and may be shown" do
    @gadget.update_columns(width: 1, height: 2)
    %i[ corner centre size ].each do |name|
      assert_mistake(/TestForm.#{name} holds an object.*type:.*readonly: true/) { form_for(Gadget) { attribute name }.new(@gadget).as_json }
    end
    assert_equal({ "x" => 1, "y" => 2 }, form_for(Gadget) { attribute :size, readonly: true }.new(@gadget).as_json["size"])
  end

  test "one that the model can make again from its JSON is not" do
    coder = Module.new do
      def self.dump(place) = place.fetch("city")
      def self.load(city) = city && { "city" => city }
    end
    model = variant_of(Gadget) do
      serialize :nickname, coder: coder
      composed_of :address, class_name: "IPAddr", mapping: { centre: :to_s }, converter: :new, allow_nil: true
      attribute :centre, :string
    end
    save_through form_for(model) { attributes :nickname, :address }, nil, { nickname: { city: "Bonn" }, address: "192.0.2.1" }
    assert_equal [ { "city" => "Bonn" }, "192.0.2.1" ], json.values_at("nickname", "address")
  end

  private
    def save_form_data(form, data)
      FormsController.form = form
      patch "/forms/#{@gadget.id}", params: { gadget: { **data, picture: upload } }
      assert_response 200
    end
end
