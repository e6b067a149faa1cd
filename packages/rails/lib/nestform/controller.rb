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

      # Answers a save, a repeat of one, a question about one, or a live validation. Only the request that saves runs
      # `persist`, in place of `save!` and inside the transaction, and then the block, after the commit.
      def save_form(form, validation_context: nil, persist: nil, &after_save)
        form.context ||= self
        CanCanGuard.check(self, form)
        exchange = Exchange.new(form, self, Persistence.new(form, validation_context:, persist:))
        answer = exchange.answer(scope: -> { nestform_scope }, &after_save)
        answer.headers.each { |name, value| response.headers[name] = value }
        answer.body ? render(json: answer.body, status: answer.status) : head(answer.status)
      end

      # Whose idempotency keys these are: a record, an id, or a list of those. All for whom it is nil share theirs.
      def nestform_scope
        # A definition in ApplicationController holds when a subclass includes this module.
        return super if defined?(super)

        respond_to?(:current_user, true) ? current_user : "Current".safe_constantize.try(:user)
      end

      def process_action(...)
        # Rails logs the parameters before the action has named its form, and so before that could hide its secrets.
        Catalog.load_forms unless request.get?
        Question.fill(self)
        super
      end

      def send_action(...)
        Question.empty(self)
        super
      end
  end
end
