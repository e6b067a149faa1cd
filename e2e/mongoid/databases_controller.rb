# Reads and fills the courses' collections through the driver, so that a test need not take Mongoid's word.
class DatabasesController < ActionController::API
  COLLECTIONS = [ Course, Teacher, Syllabus, Poster, Lesson, Exercise, Topic ].map(&:collection)

  def show
    render json: COLLECTIONS.to_h { |collection| [ collection.name, collection.find.to_a ] }
  end

  # Takes the documents of each collection as extended JSON.
  def update
    documents = BSON::ExtJSON.parse(request.raw_post)
    COLLECTIONS.each do |collection|
      collection.delete_many
      collection.insert_many(documents[collection.name]) if documents.key?(collection.name)
    end
    head :no_content
  end
end
