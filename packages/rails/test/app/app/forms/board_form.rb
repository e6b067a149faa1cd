class BoardForm < Nestform::Form
  attributes :name

  has_many :lanes, position: :position do
    attributes :name
    subtype Inbox

    has_many :cards, position: :position, movable: true do
      attributes :title, :points
      has_many(:checks, movable: true) { attributes :text }
    end
  end
end
