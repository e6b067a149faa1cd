module Pages
  # The page that nestform/ui draws whole.
  module Whole
    class PostForm < Nestform::Form
      detect_conflicts

      attribute :title
      belongs_to :author, scope: -> { Author.order(:id) }, title: :name, search: :name
      has_many(:comments, position: :position) { attribute :body }
    end

    class ApplicationController < Described::ApplicationController
    end

    # PostsController is the manual's for the gem.
    module_eval GEM_CONTROLLER

    # With the cookie `redirect`, it saves as Inertia's own controllers do.
    class VariedPostsController < PostsController
      def update
        return super unless cookies[:redirect]

        post = Post.find(params[:id])
        return redirect_back_or_to(posts_path, inertia: { errors: post.errors }) unless post.update(post_params)

        redirect_to cookies[:redirect]
      end

      private
        def post_params
          params.require(:post).permit(
            :title, :author_id, :lock_version, comments_attributes: %i[id body position lock_version _destroy]
          )
        end
    end
  end
end
