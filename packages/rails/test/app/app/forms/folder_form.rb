class FolderForm < Nestform::Form
  attributes :name, :position

  has_many :folders, form: self, position: :position, movable: true
end
