module Nestform
  # Serves forms, in ActionController::Base and ActionController::API.
  #
  #   def show = render_form(PostForm.new(Post.find(params[:id])))
  #   def create = save_form(PostForm.new(Post.new)) { |post| PublishJob.perform_later(post) }
  module Controller
    private
      # Renders the form's JSON, with its description for `?_describe=1`, or answers a search of one of its links.
      # Options go to `render`.
      def render_form(form, **options)
        form.context ||= self
        return render(json: nestform_as_asked(form).as_json, **options) unless Search.asked?(request)

        Action.current&.keep_private
        nestform_render(Search.new(form, request).answer)
      end

      # Answers a save, a repeat of one, a question about one, or a live validation. Only the request that saves runs
      # `persist`, in place of `save!` and inside the transaction, and then the block, after the commit.
      def save_form(form, validation_context: nil, persist: nil, &after_save)
        form.context ||= self
        CanCanGuard.check(self, form)
        exchange = Exchange.new(nestform_as_asked(form), self, Persistence.new(form, validation_context:, persist:))
        nestform_render(exchange.answer(scope: -> { nestform_scope }, &after_save))
      end

      # Whose idempotency keys these are: a record, an id, or a list of those. All for whom it is nil share theirs.
      def nestform_scope
        # A definition in ApplicationController holds when a subclass includes this module.
        return super if defined?(super)

        respond_to?(:current_user, true) ? current_user : "Current".safe_constantize.try(:user)
      end

      def nestform_as_asked(form)
        return form unless Description.asked?(request)

        Action.current&.keep_private
        form.with_description
      end

      def nestform_render(answer)
        answer.headers.each { |name, value| response.headers[name] = value }
        answer.body ? render(json: answer.body, status: answer.status) : head(answer.status)
      end

      def process_action(...)
        # Rails logs the parameters before the action has named its form, and so before that could hide its secrets.
        Catalog.load_forms unless request.get?
        Question.fill(self)
        Action.run(self) { super }
      end

      def send_action(...)
        Question.empty(self)
        super
      end
  end
end
