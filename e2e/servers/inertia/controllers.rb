module Pages
  class ApplicationController < ActionController::Base
    prepend_view_path File.expand_path("views", __dir__)
    layout "inertia"

    before_action { redirect_to login_path, notice: "Please log in." if cookies[:expired] }
  end

  class SessionsController < ActionController::Base
    prepend_view_path File.expand_path("views", __dir__)
    layout "inertia"

    def new
      cookies[:expired] == "html" ? render(html: "Log in", layout: false) : render(inertia: "login")
    end
  end

  MANUAL = File.read(File.expand_path("../../../docs/inertia.md", __dir__), encoding: "UTF-8")
  GEM_CONTROLLER, STOCK_CONTROLLER = MANUAL.scan(/^```ruby\n(.*?)^```/m).flatten

  # PostsController is the manual's for a server without the gem.
  module_eval STOCK_CONTROLLER

  # Other ways to write that controller, chosen by cookies, which unlike a prefix of the path outlast a redirect.
  class VariedPostsController < ApplicationController
    include Nestform::Controller

    def index = render(inertia: "varied/index", props: { cookies[:list] || "posts" => Post.all.map { json_of(_1) } })
    def show = render(inertia: "posts/show", props: { post: json_of(Post.find(params[:id])) })
    def new = show_form(Post.new)
    def edit = show_form(Post.find(params[:id]))
    def create = save(Post.new)
    def update = save(Post.find(params[:id]))

    private
      def show_form(post, errors: {}, status: 200)
        render inertia: "varied/form", props: { post: json_of(post), errors: }.compact_blank, status:
      end

      def json_of(post)
        return PostForm.new(post) if cookies[:gem]

        post.as_json(methods: :tag_ids, include: %i[comments cover])
      end

      def save(post)
        return save_form(PostForm.new(post)) if cookies[:gem] == "save_form"
        return redirect_to(edit_post_path(1), alert: "You may not do that.") if cookies[:forbidden]
        return refuse(post) unless post.update(post_params)

        flash.inertia[:saved] = post.id if cookies[:flash]
        flash[:notice] = "#{params[:commit]} as #{request.media_type}" if params[:commit]
        redirect_to cookies[:redirect].sub("ID", post.id.to_s)
      end

      def refuse(post)
        return show_form(post, errors: post.errors.to_hash, status: 422) if cookies[:render_errors]

        redirect_back_or_to posts_path, inertia: { errors: post.errors }
      end

      def post_params
        params.require(:post).permit(
          :title, :lock_version,
          tag_ids: [], cover_attributes: %i[id image], comments_attributes: %i[id body position lock_version _destroy]
        )
      end
  end

  # Its questions move between sections, and the page after a save does not show them.
  class SurveysController < ApplicationController
    def index = render(inertia: "surveys/index", props: { surveys: Survey.all.as_json(only: %i[id title]) })

    def edit
      survey = Survey.find(params[:id]).as_json(include: { sections: { include: :questions } })
      render inertia: "surveys/form", props: { survey: }
    end

    def update
      question = [ :id, :title, :position, :_destroy, *(:section_id unless cookies[:no_moves]) ]
      section = [ :id, :title, :position, :_destroy, { questions_attributes: question } ]
      Survey.find(params[:id]).update!(params.require(:survey).permit(sections_attributes: section))
      flash.inertia[:saved] = params[:id]
      redirect_to surveys_path, notice: "Saved."
    end
  end

  # What the database holds, whoever is logged in.
  class StoredPostsController < ActionController::API
    def index
      render json: Post.order(:id).map { |post|
        {
          title: post.title, comments: post.comments.map(&:body), tagIds: post.tag_ids,
          image: post.cover&.image&.download, author: post.author&.name, publishAt: post.publish_at
        }
      }
    end
  end
end
