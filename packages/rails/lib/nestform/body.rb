module Nestform
  # The data under a request's root key.
  class Body # :nodoc:
    attr_reader :data

    def initialize(request, root_key)
      @request = request
      whole = parse
      @data = whole[root_key] if whole.is_a?(Hash)
      # Form data cannot hold an empty object, so it may lack the root key. One that has another root key is a mistake.
      @data ||= {} if form_data? && whole.values.none?(Hash)
      refuse "the body must be JSON or form data, with an object under \"#{root_key}\"." unless @data.is_a?(Hash)
    end

    def form_data? = @request.form_data?

    # Equal for equal requests, whatever their multipart boundary.
    def fingerprint = form_data? ? comparable(data).inspect : @request.raw_post

    private
      def parse
        return @request.request_parameters if form_data?

        # Rails' own parameters drop each null inside an array.
        JSON.parse(@request.raw_post.to_s) if @request.content_mime_type == Mime[:json]
      rescue JSON::ParserError, EncodingError, ActionController::BadRequest
        refuse "the body cannot be parsed. Send JSON or form data, in UTF-8."
      end

      def comparable(value)
        case value
        when Hash then value.map { |key, item| [ key, comparable(item) ] }
        when Array then value.map { |item| comparable(item) }
        when ActionDispatch::Http::UploadedFile then [ value.original_filename, Digest::SHA256.file(value.path).to_s ]
        else value
        end
      end

      def refuse(message) = raise(Refusal.because(400, message))
  end
end
