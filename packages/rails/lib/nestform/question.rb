module Nestform
  # A question about a save has no values, and passes the filters of a save, which may say `params.require(:post)`. So
  # those see a record with one meaningless key. The action does not: one without save_form would store a blank record.
  module Question # :nodoc:
    HEADER = "Nestform-Settle".freeze
    FILLER = "_question".freeze

    class << self
      # Under the root key that the body has, or else the one that Rails would guess.
      def fill(controller)
        request = controller.request
        return unless request.headers[HEADER]

        keys = request.request_parameters.keys.presence || [ *controller.controller_name&.singularize ]
        keys.each { |key| request.parameters[key] = { FILLER => "" } if request.parameters[key].blank? }
      rescue ActionDispatch::Http::Parameters::ParseError, ActionController::BadRequest
        # Rails will meet it again, and has its own answer.
        nil
      end

      def empty(controller)
        return unless controller.request.headers[HEADER]

        controller.params.each_value { |value| value.delete(FILLER) if value.is_a?(ActionController::Parameters) }
      end
    end
  end
end
