# The first lookup loads the locale files, which would overwrite these.
I18n.backend.eager_load!
I18n.backend.store_translations :de,
  attributes: { title: "Titel", body: "Text", publish_at: "Erscheint am", author: "Autorin" },
  errors: { messages: { blank: "muss ausgefüllt werden" } }
I18n.available_locales = %i[ en de ]

module Pages
  module Described
    class PostForm < Nestform::Form
      attributes :title, :publish_at
      attribute :body, readonly: ->(post) { post.publish_at? }
      attribute :published, if: -> { context.editor? }
      belongs_to :author, scope: -> { Author.order(:id) }, title: :name, search: :name
    end

    class ApplicationController < Pages::ApplicationController
      around_action do |_, action|
        I18n.with_locale(params[:locale] || cookies[:locale] || :en) { Time.use_zone("Tokyo", &action) }
      end

      def editor? = cookies[:editor].present?
    end

    # PostsController is the manual's for the gem.
    module_eval GEM_CONTROLLER

    # Cookies choose other ways to write it.
    class VariedPostsController < PostsController
      def create = cookies[:redirect] ? save(Post.new) : super
      def update = cookies[:redirect] ? save(Post.find(params[:id])) : super

      private
        def show_form(form)
          return super unless cookies[:prop] || cookies[:refusal]

          post = prop_of(form)
          return redirect_to(login_path) if cookies[:refusal] == "redirect"

          render inertia: "posts/form", props: { post: }, status: cookies[:refusal] ? 403 : 200
        end

        def prop_of(form)
          case cookies[:prop]
          when "lambda" then -> { form.as_json(describe: true) }
          when "deferred" then InertiaRails.defer { form.as_json(describe: true) }
          else form.as_json(describe: true)
          end
        end

        def save(post)
          unless post.update(params.require(:post).permit(:title, :body, :publish_at, :author_id))
            return redirect_back_or_to(posts_path, inertia: { errors: post.errors })
          end

          flash.inertia[:saved] = post.id
          return show_form(PostForm.new(post)) if cookies[:redirect] == "none"

          # It keeps the query, as an app does for its filters.
          redirect_to [ cookies[:redirect].sub("ID", post.id.to_s), request.query_string.presence ].compact.join("?")
        end
    end
  end
end
