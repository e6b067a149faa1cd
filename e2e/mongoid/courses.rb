# One of each referenced association. Only a lesson's notes are embedded.
class Course
  include Mongoid::Document

  field :title, type: String

  belongs_to :teacher, optional: true
  has_one :syllabus, dependent: :destroy
  has_one :poster
  has_many :lessons, order: { position: :asc }, dependent: :destroy
  has_and_belongs_to_many :topics

  accepts_nested_attributes_for :teacher
  accepts_nested_attributes_for :syllabus, :poster, :lessons, allow_destroy: true

  validates :title, presence: true, format: NO_SPAM
end

class Teacher
  include Mongoid::Document

  field :title, type: String

  has_many :courses

  validates :title, presence: true, format: NO_SPAM
end

class Syllabus
  include Mongoid::Document

  field :title, type: String

  belongs_to :course

  validates :title, presence: true, format: NO_SPAM
end

# Unlike a syllabus, it is not declared as dependent on its course.
class Poster
  include Mongoid::Document

  field :title, type: String

  belongs_to :course
end

class Lesson
  include Mongoid::Document

  field :title, type: String
  field :position, type: Integer

  belongs_to :course
  has_many :exercises, dependent: :destroy
  embeds_many :notes

  accepts_nested_attributes_for :exercises, :notes, allow_destroy: true

  validates :title, presence: true, format: NO_SPAM, uniqueness: { scope: :course_id }
end

class Exercise
  include Mongoid::Document

  field :title, type: String

  belongs_to :lesson

  validates :title, presence: true, format: NO_SPAM
end

class Note
  include Mongoid::Document

  field :title, type: String

  embedded_in :lesson

  validates :title, presence: true, format: NO_SPAM
end

class Topic
  include Mongoid::Document

  field :title, type: String

  has_and_belongs_to_many :courses
end
