class CommentForm < Nestform::Form
  attributes :body, :rating, :position

  has_many(:replies, position: :position, movable: true) { attributes :body }
end
