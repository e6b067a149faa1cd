require_relative "test_helper"

class Enrolment
  include ActiveModel::Model
  include ActiveModel::Attributes

  attribute :name, :string
  attribute :seats, :integer, default: 1
  attribute :starts_on, :date
  attr_accessor :password

  validates :name, presence: true
  validates :starts_on, presence: true, on: :final

  def save
    return unless valid?

    User.create!(name:)
    Client.create!(name: password) if password
    true
  end
end

class EnrolmentForm < Nestform::Form
  attributes :name, :seats, :starts_on
  attribute :password, write_only: true
end

class ActiveModelTest < FormTest
  setup { @key = new_key }

  test "a form finds its object by name, saves it, and shows it" do
    save_through EnrolmentForm, nil, { name: "Cy", seats: "3", starts_on: "2026-03-04", password: "secret", admin: true, _key: "k" }
    assert_equal [ 201, { "id" => nil, "name" => "Cy", "seats" => 3, "starts_on" => "2026-03-04", "_keys" => [] } ], [ response.status, json ]
    assert_equal [ true, "secret" ], [ User.exists?(name: "Cy"), Client.sole.name ]
  end

  test "it saves once, and a repeat or a question shows no values" do
    assert_difference("User.count") { 2.times { save_through EnrolmentForm, nil, { name: "Cy" }, key: @key } }
    assert_equal [ 201, { "id" => nil, "_keys" => [] } ], [ response.status, json ]
    assert_equal({ "outcome" => "arrived", "record" => { "id" => nil, "_keys" => [] } }, settle(@key, :post, "/forms/"))
  end

  test "its errors are the 422, and what it has written by then is undone" do
    assert_invalid([ "name" ] => "can't be blank") { save_through EnrolmentForm, nil, {} }
    assert_invalid([] => "Name can't be blank") { save_through EnrolmentForm, nil, { name: "Cy", password: "" } }
  end

  test "it takes live validation, a validation context and persist:" do
    assert_refused(204) { save_through EnrolmentForm, nil, { name: "Cy" }, key: nil, headers: { "Precognition" => "true" } }

    acting { save_form(form.new(record), validation_context: :final) }
    assert_invalid([ "starts_on" ] => "can't be blank") { save_through EnrolmentForm, nil, { name: "Cy" } }

    acting { save_form(form.new(record), persist: ->(enrolment) { enrolment.validate! && Label.create!(name: enrolment.name) }) }
    assert_invalid([ "name" ] => "can't be blank") { save_through EnrolmentForm, nil, {} }
    assert_equal [ 201, "Cy" ], [ save_through(EnrolmentForm, nil, { name: "Cy" }), Label.sole.name ]
  end

  test "a save that it rolls back by itself is a refusal, under persist: too" do
    form = form_for(Class.new(Enrolment) do
      def self.name = "Enrolment"
      def save = User.transaction { super && raise(ActiveRecord::Rollback) }
    end) { attributes :name }
    [ nil, :save.to_proc ].each do |persist|
      acting { save_form(form.new(record), persist:) }
      assert_refused(422) { save_through form, nil, { name: "Cy" } }
    end
  end

  test "its class has its types, and no id" do
    source = source_of(EnrolmentForm)
    [ "name: field.string({ required: true })", "seats: field.integer({ default: 1 })", "startsOn: field.date()", "idAttribute: false" ].each { assert_includes source, _1 }
  end

  test "it has no rows" do
    assert_mistake(/TestForm.tasks cannot be declared: Enrolment is not an Active Record model/) { form_for(Enrolment) { has_many :tasks }.new(Enrolment.new).as_json }
  end
end
