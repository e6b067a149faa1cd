module Nestform
  # What a request is answered with.
  class Answer # :nodoc:
    # Says whether the record is exactly as the save left it ("own"), or has been written since ("later").
    HEADER = "Nestform-Answer".freeze

    attr_reader :status, :body, :headers

    def initialize(status, body = nil, headers = {})
      @status, @body, @headers = status, body, headers
    end

    # Puts itself in place of what the controller has rendered.
    def replace(response)
      return if response.committed?

      response.status = status
      headers.each { |name, value| response.headers[name] = value }
      response.body = body.to_json
    end
  end
end
