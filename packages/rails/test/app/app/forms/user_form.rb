class UserForm < Nestform::Form
  attributes :name

  has_many(:clients, readonly: true) { attributes :name }
end
