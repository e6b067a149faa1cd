class ClientForm < Nestform::Form
  attributes :name
end
