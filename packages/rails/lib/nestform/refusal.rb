module Nestform
  # Ends a request with nothing changed: it rolls the transaction back on its way out.
  class Refusal < StandardError # :nodoc:
    def self.because(status, message) = new(status, { "error" => "nestform: #{message}" })

    def self.invalid(errors) = new(422, { "errors" => errors })

    attr_reader :status, :body

    def initialize(status, body)
      @status, @body = status, body
      super(body["error"])
    end
  end
end
