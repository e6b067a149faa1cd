require_relative "test_helper"

class DeclarationsTest < FormTest
  test "a link must have a scope, or say that any record will do" do
    assert_mistake(/TestForm.client links to records by id.*scope: :any/) { form_for(Project) { belongs_to :client } }
    assert_mistake(/TestForm.labels links/) { form_for(Project) { has_many :labels, ids: true } }
    assert_mistake(/links/) { form_for(Project) { belongs_to :client, scope: Client.all } }

    client = @ben.clients.create!(name: "Bens")
    save_through form_for(Project) { belongs_to :client, scope: :any }, @project, { client_id: client.id }
    assert_equal({ "id" => client.id }, json["client"])
  end

  test "a scope that gives no relation lets nothing through" do
    form = form_for(Project) { belongs_to :client, scope: -> { nil } }
    assert_nothing_changes { assert_mistake(/gave a NilClass/) { save_through form, @project, { client_id: 1 } } }
  end

  test "an attribute cannot stand in for a link, a relation or a type" do
    %i[ client_id label_ids tasks_attributes ].each { |name| assert_mistake(/#{name} would write \w+ unchecked/) { render(Project) { attribute name } } }
    assert_mistake(/would write target unchecked/) { render(Pin) { attribute :target_type } }
    assert_mistake(/is an association/) { render(Project) { attribute :client } }
    assert_mistake(/subtype/) { render(Block) { attribute :type } }
    assert_equal [ "id", "lock_version", "client_id" ], render(Project) { attribute :client_id, readonly: true }.keys
  end

  test "a missing accepts_nested_attributes_for gives the line to add" do
    assert_mistake(/in User:\n\n  accepts_nested_attributes_for :labels, allow_destroy: true/) { render(User) { has_many(:labels) { attributes :name } } }
  end

  test "says what else is wrong with a form" do
    assert_mistake(/TestForm.titel is not a method of Project/) { render(Project) { attribute :titel, readonly: true } }
    assert_mistake(/has no writer/) { render(Project) { attribute :to_param } }
    assert_mistake(/part of every form/) { render(Project) { attribute :id } }
    assert_mistake(/has the type :text/) { render(Project) { attribute :title, type: :text } }
    assert_mistake(/TestForm.jobs is not an association/) { render(Project) { has_many :jobs } }
    assert_mistake(/is a has_one in Project/) { render(Project) { has_many :brief } }
    assert_mistake(/is polymorphic/) { render(Pin) { belongs_to :target, scope: :any } }
    assert_mistake(/not a subclass of Block/) { render(Block) { subtype User } }
    assert_mistake(/which ClientForm is not for/) { render(Project) { has_many :tasks, form: ClientForm } }
    assert_mistake(/Add `attribute :rank` to TaskForm/) { render(Project) { has_many :tasks, form: TaskForm, position: :rank } }
    assert_mistake(/has a scope:, which is for links/) { form_for(Project) { has_many :tasks, scope: :any } }
    assert_mistake(/ProjectForm is for Project, and was given a User/) { ProjectForm.new(@ann) }
    assert_raises(ArgumentError) { form_for(Project) { attribute :title, read_only: true } }
  end

  test "says which rows cannot be movable" do
    assert_mistake(/no rows of its own to write/) { form_for(Project) { has_many :labels, ids: true, scope: :any, movable: true } }
    assert_mistake(/no rows of its own to write/) { form_for(Project) { has_many :tasks, readonly: true, movable: true } }
    assert_mistake(/not held by one column/) { render(Project) { has_many :labels, movable: true } }
    assert_mistake(/project_id is part of their id/) { render(Project) { has_many :milestones, movable: true } }
  end

  test "a subclass adds to a form, and leaves it as it was" do
    assert_equal %w[ id name user_id ], Class.new(ClientForm) { attribute :user_id, readonly: true }.new(Client.new).as_json.keys
    assert_equal %w[ id name ], ClientForm.new(Client.new).as_json.keys
  end

  test "a subclass keeps its parent's subtypes, which gain its own declarations" do
    parent = form_for(Block) { subtype(TextBlock) { attributes :body } }
    heir = Class.new(parent) do
      attributes :heading
      subtype(PhotoBlock) { attributes :source }
    end
    assert_equal [ %w[ id type heading body ], %w[ id type heading source ] ], [ TextBlock, PhotoBlock ].map { heir.new(_1.new).as_json.keys }
    assert_equal [ %w[ id type body ], %w[ id ] ], [ TextBlock, PhotoBlock ].map { parent.new(_1.new).as_json.keys }

    save_through form_for(Project) { has_many :blocks, form: heir }, @project, { blocks_attributes: [ { type: "TextBlock", heading: "h", body: "b" } ] }
    assert_equal %w[ h b ], TextBlock.sole.values_at(:heading, :body)
  end

  test "a subclass keeps its parent's model, unless its own name says another" do
    parent = named("LabelForm", Client)
    assert_equal [ Client, Client, User ], %w[ Admin::LabelForm ShortLabelForm UserForm ].map { named(_1, parent:).model_class }
  end

  test "a subclass for one of those subtypes has that one only" do
    parent = form_for(Block) { [ TextBlock, PhotoBlock ].each { |model| subtype(model) { attributes :body } } }
    heir = Class.new(parent) { model TextBlock }
    assert_equal [ [ TextBlock ], %w[ id type body ] ], [ heir.schema.subtypes.map(&:model), heir.new(TextBlock.new).as_json.keys ]
  end

  private
    def render(model, &) = form_for(model, &).new(model.new).as_json
end
