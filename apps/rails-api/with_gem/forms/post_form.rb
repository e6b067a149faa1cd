class PostForm < Nestform::Form
  detect_conflicts

  attributes :title, :body, :published, :published_on

  belongs_to(:author, scope: :any) { attributes :name, :email }
  has_many(:tags, ids: true, scope: :any) { attributes :name }
  has_many :comments, form: CommentForm, position: :position

  has_one :cover do
    attributes :caption, :image
    attribute :image_url, readonly: true, type: :string
  end
end
