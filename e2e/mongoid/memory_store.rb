# Stands where MongoDB would. Mongoid does the loading, assigning, validating and removing of rows;
# the resulting document is then stored whole, as BSON, so its update operators are never executed.
module MemoryStore
  @documents = {}

  class << self
    def all = @documents.keys.map { |id| find(id) }

    def find(id)
      bytes = @documents.fetch(id) { raise Mongoid::Errors::DocumentNotFound.new(Post, id, [ id ]) }
      Mongoid::Factory.from_db(Post, Hash.from_bson(BSON::ByteBuffer.new(bytes)))
    end

    def save(post)
      return false if post.invalid?(post.new_record? ? :create : :update)

      # Working out the update is what takes out the rows marked with _destroy, at every depth.
      post.atomic_updates if post.persisted?
      @documents[post.id.to_s] = post.as_document.to_bson.to_s
      true
    end

    def delete(post) = @documents.delete(post.id.to_s)

    def clear = @documents.clear
  end
end

# Searching embedded rows asks for the collection without using it. With nil there, a real write raises.
Post.define_method(:collection) { |*| nil }
