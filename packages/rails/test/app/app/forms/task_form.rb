class TaskForm < Nestform::Form
  attributes :title, :position

  belongs_to :project, form: "ProjectForm", readonly: true
  belongs_to :client, scope: -> { context.current_user.clients }
  has_many :subtasks, form: self
end
