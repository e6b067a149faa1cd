module Variations
  CHOICES = {
    index_errors: [ true, false, *(:nested_attributes_order if Rails.gem_version >= Gem::Version.new("7.2")) ],
    preload: [ false, true ],
    reload: [ false, true ],
    no_content: [ false, true ],
    reject_blank: [ false, true ],
    csrf: [ false, true ],
    raise_unpermitted: [ false, true ]
  }.freeze

  def self.apply
    ActionController::Parameters.action_on_unpermitted_parameters = TestServer[:raise_unpermitted] && :raise
    apply_to_models unless ENV["APP_SOURCE"]
  end

  # Rails reads both options each time it needs them, so this equals declaring them in the model.
  def self.apply_to_models
    [ Post.reflect_on_association(:comments), Comment.reflect_on_association(:replies) ].each do |reflection|
      reflection.options[:index_errors] = TestServer[:index_errors]
    end

    reject_if = ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC if TestServer[:reject_blank]
    options = Post.nested_attributes_options
    options[:comments] = options[:comments].merge(reject_if: reject_if)
  end

  module Responses
    private

    def render_saved(status)
      return head :no_content if TestServer[:no_content]

      record.reload if TestServer[:reload]
      super
    end

    def record = @post || @comment
  end

  module Preloading
    private

    def set_post
      return super unless TestServer[:preload]

      @post = Post.includes(:author, :cover, :tags, comments: :replies).find(params[:id])
    end

    def set_comment
      return super unless TestServer[:preload]

      @comment = Comment.includes(:replies).find(params[:id])
    end
  end

  [ PostsController, CommentsController ].each { |controller| controller.prepend(Responses, Preloading) }

  # The source comes from the process that started the server, never from a request.
  if (source = ENV["PERMIT_SOURCE"])
    call = Rails::VERSION::MAJOR >= 8 ? "expect(post: [\n#{source}\n])" : "require(:post).permit(\n#{source}\n)"
    PostsController.class_eval("private def post_params = params.#{call}", "PERMIT_SOURCE", 0)
  end
end
