require_relative "nested_removals"

NO_SPAM = { without: /spam/i, message: "looks like spam: %{value}" }.freeze

class Post
  include Mongoid::Document
  include NestedRemovals

  field :title, type: String
  field :body, type: String
  field :published, type: Mongoid::Boolean, default: false
  field :published_on, type: Date

  embeds_one :author
  embeds_one :cover
  embeds_many :comments

  accepts_nested_attributes_for :author, :cover, :comments, allow_destroy: true

  validates :title, presence: true, format: NO_SPAM
end

class Author
  include Mongoid::Document

  field :name, type: String
  field :email, type: String

  embedded_in :post

  validates :name, presence: true, format: NO_SPAM
end

class Cover
  include Mongoid::Document

  field :caption, type: String

  embedded_in :post

  validates :caption, format: NO_SPAM
end

class Comment
  include Mongoid::Document

  field :body, type: String
  field :rating, type: Integer
  field :position, type: Integer

  embedded_in :post
  embeds_many :replies

  accepts_nested_attributes_for :replies, allow_destroy: true

  validates :body, presence: true, format: NO_SPAM
end

class Review < Comment
  field :verdict, type: String
end

class Reply
  include Mongoid::Document

  field :body, type: String
  field :position, type: Integer

  embedded_in :comment

  validates :body, presence: true, format: NO_SPAM
end
