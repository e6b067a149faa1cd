require "pretty-api"

# The gem's two helpers, used as its README shows. Leaving a row out destroys it, except a reply in form data,
# which needs _destroy.
module PrettyControllers
  COMMENT_KEYS = [ :body, :rating, :position, :lock_version, { replies: %i[id body position _destroy] } ].freeze
  POST_KEYS = [
    :title, :body, :published, :published_on, :lock_version, :author_id,
    { tag_ids: [], author: %i[id name email], cover: %i[id caption image], comments: [ :id, *COMMENT_KEYS ] }
  ].freeze

  private

  def post_params
    permitted = ENV["PERMIT_SOURCE"] ? super : params.require(:post).permit(*POST_KEYS)
    pretty_nested_attributes(@post || Post.new, permitted)
  end

  def comment_params
    pretty_nested_attributes(@comment, params.require(:comment).permit(*COMMENT_KEYS))
  end

  def render_errors
    render json: pretty_nested_errors(record), status: 422
  end
end

ApplicationController.include(PrettyApi::Helpers)
[ PostsController, CommentsController ].each { |controller| controller.prepend(PrettyControllers) }
