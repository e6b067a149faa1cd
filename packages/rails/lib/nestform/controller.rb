module Nestform
  # Serves forms, in ActionController::Base and ActionController::API.
  #
  #   def show = render_form(PostForm.new(Post.find(params[:id])))
  #   def create = save_form(PostForm.new(Post.new)) { |post| PublishJob.perform_later(post) }
  module Controller
    private
      # Renders the form's JSON. Options go to `render`.
      def render_form(form, **options)
        form.context ||= self
        render json: form.as_json, **options
      end

      # Answers a save, a repeat of one, a question about one, or a live validation. The block runs after the commit,
      # and only for the request that saved.
      def save_form(form, validation_context: nil, &after_save)
        form.context ||= self
        exchange = Exchange.new(form, request, scope: -> { nestform_scope }, validation_context:)
        status, body = exchange.answer(&after_save)
        response.headers["Precognition"] = "true" if exchange.live_validation?
        body ? render(json: body, status:) : head(status)
      end

      # Whose idempotency keys these are: a record, an id, or a list of those. All for whom it is nil share theirs.
      def nestform_scope
        # A definition in ApplicationController holds when a subclass includes this module.
        return super if defined?(super)

        respond_to?(:current_user, true) ? current_user : "Current".safe_constantize.try(:user)
      end
  end
end
