require_relative "nested_save"

class CoursesController < ActionController::API
  include NestedSave

  def show
    render_course(Course.find(params[:id]))
  end

  def create
    course, errors = save_nested(course_params) { Course.new }
    errors ? render(json: errors, status: 422) : render_course(course, :created)
  end

  def update
    course, errors = save_nested(course_params) { Course.find(params[:id]) }
    errors ? render(json: errors, status: 422) : render_course(course)
  end

  private

  def course_params
    params.require(:course).permit(
      :title, :teacher_id, :lock_version,
      teacher_attributes: [ :_id, :title, :lock_version ],
      syllabus_attributes: [ :_id, :title, :lock_version, :_destroy ],
      poster_attributes: [ :_id, :title, :lock_version, :_destroy ],
      lessons_attributes: [ :_id, :title, :position, :lock_version, :_destroy,
        exercises_attributes: [ :_id, :title, :lock_version, :_destroy ],
        notes_attributes: [ :_id, :title, :lock_version, :_destroy ] ],
      topic_ids: []
    )
  end

  def render_course(course, status = :ok)
    included = { teacher: {}, syllabus: {}, poster: {}, topics: {}, lessons: { include: :exercises } }
    json = course.reload.as_json(include: included)
    render json: { "teacher" => nil, "syllabus" => nil, "poster" => nil }.merge(json), status: status
  end
end
