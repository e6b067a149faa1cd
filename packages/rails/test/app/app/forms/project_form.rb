class ProjectForm < Nestform::Form
  attributes :title, :code, :status, :seats, :budget, :ratio, :archived, :due_on, :opens_at, :starts_at, :settings
  attributes :address_line_1, :conflicts, :token, :notes, :logo, :photos
  attribute :pin, write_only: true
  attribute :tasks_count, readonly: true

  belongs_to(:client, scope: -> { context.current_user.clients }) { attributes :name }
  has_many(:labels, ids: true, scope: -> { context.current_user.labels }) { attributes :name }
  has_many :tasks, form: "TaskForm", position: :position
  has_many(:milestones) { attributes :code, :name }
  has_many(:tickets) { attributes :subject }
  has_one(:brief) { attributes :summary }

  has_one :schedule do
    attributes :zone
    has_many(:slots) { attributes :day }
  end

  has_many :blocks do
    attributes :heading
    subtype(TextBlock) { attributes :body }
    subtype(PhotoBlock) { attributes :source }
  end

  has_many :pins do
    belongs_to :target, scope: ->(model) { model.where(user_id: context.current_user) } do
      subtype(Client) { attributes :name }
      subtype(Label) { attribute :name, readonly: true }
    end
  end
end
