module Nestform
  # The controller action that is running. A page that has a described form among its props or in its HTML also answers
  # that form's searches. The action runs to its end first, so that all of its authorisation holds.
  class Action # :nodoc:
    FORM_PARAMETER = "_of".freeze

    class << self
      def current = ActiveSupport::IsolatedExecutionState[:nestform_action]

      def run(controller)
        outer = current
        action = ActiveSupport::IsolatedExecutionState[:nestform_action] = new(controller)
        yield.tap { action.finish }
      ensure
        ActiveSupport::IsolatedExecutionState[:nestform_action] = outer
      end
    end

    attr_reader :controller

    def initialize(controller)
      @controller, @request = controller, controller.request
    end

    # Its answer is for one person, whatever the app says of caching.
    def keep_private = @is_private = true

    # Returns the URL at which this form's links can be searched, if the page has one.
    def describe_in_page(form)
      keep_private
      return unless @request.get?

      name = "#{form.class.label}-#{Id.key(form.record)}"
      # Now, while the app's locale and tenant are still set.
      @search ||= Search.new(form, @request).answer if Search.asked?(@request) && form_asked_for == name
      query = @request.query_parameters.except(Description::PARAMETER).merge(FORM_PARAMETER => name)
      # A path that starts with two slashes would lead to another host.
      "#{@request.path.squeeze("/")}?#{query.to_query}"
    end

    def finish
      response = controller.response
      return if !@is_private || response.committed?

      response.cache_control.replace(private: true, no_store: true)
      return unless @search && response.successful?

      response.content_type = "application/json"
      @search.replace(response)
    end

    private
      def form_asked_for = @request.query_parameters[FORM_PARAMETER]
  end
end
