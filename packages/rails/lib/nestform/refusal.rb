module Nestform
  # Ends a request with nothing changed: it rolls the transaction back on its way out. A client knows one by its body:
  # errors that have paths, or a message that starts with "nestform: ".
  class Refusal < StandardError # :nodoc:
    def self.because(status, message) = new(status, { "error" => "nestform: #{message}" })

    def self.invalid(errors) = new(422, { "errors" => errors })

    def self.conflict(record)
      because(409, "someone else has changed this #{record.class}. Reload it, and save again.")
    end

    # Not marked as the others are, so the client asks about its key: a copy of this request may have been luckier.
    def self.collision = new(409, { "error" => "Another save came at the same moment. Save again." })

    attr_reader :status, :body

    def initialize(status, body)
      @status, @body = status, body
      super(body["error"])
    end
  end
end
