module Nestform
  # The data under a request's root key, as the app's filters saw it and left it in `params`.
  class Body # :nodoc:
    attr_reader :data

    def initialize(request, params, root_key)
      @request, @root_key = request, root_key
      @whole = parse
      # Rails would wrap a body that has no root key, and leave out whatever is not a column.
      refuse_shape unless @whole.is_a?(Hash) && (sent.is_a?(Hash) || lacks_root_as_form_data?)

      @data = plain(given_in(params) || ({} if lacks_root_as_form_data?))
      refuse_shape unless @data.is_a?(Hash)
      @data = with_nulls(@data, sent) if !form_data? && @request.raw_post.include?("null")
    end

    def form_data? = @request.form_data?

    # Equal for equal requests, whatever their multipart boundary.
    def fingerprint = form_data? ? comparable(sent || {}).inspect : @request.raw_post

    private
      def sent = @whole[@root_key]

      # In `params`, a part of the URL hides the body's key of the same name.
      def given_in(params)
        # The routes choose these, as they do `action` for a model named Action, so no filter looks for the body there.
        return @request.request_parameters[@root_key] if @request.path_parameters.key?(@root_key.to_sym)
        return params[@root_key] unless @request.query_parameters.key?(@root_key)

        refuse "the query string has \"#{@root_key}\" too, which hides the body from the app's filters. Rename it."
      end

      def parse
        return @request.request_parameters if form_data?

        JSON.parse(@request.raw_post.to_s) if @request.content_mime_type == Mime[:json]
      rescue JSON::ParserError, EncodingError, ActionController::BadRequest
        refuse "the body cannot be parsed. Send JSON or form data, in UTF-8."
      end

      # Form data cannot hold an empty object. One that has another root key is a mistake.
      def lacks_root_as_form_data? = form_data? && sent.nil? && @whole.values.none?(Hash)

      # A filter may have put any Ruby value there, such as a Date or a symbol.
      def plain(value)
        case value
        when String, ActionDispatch::Http::UploadedFile then value
        when ActionController::Parameters then plain(value.to_unsafe_h)
        when Hash then value.to_h { |key, item| [ key.to_s, plain(item) ] }
        when Array then value.map { |item| plain(item) }
        when Float then value
        else value.as_json
        end
      end

      # Rails drops each null from a list: [8, null, 6] is [8, 6] in `params`. They go back in, unless a filter has
      # changed the list's length.
      def with_nulls(value, sent)
        if value.is_a?(Hash) && sent.is_a?(Hash)
          value.to_h { |key, item| [ key, with_nulls(item, sent[key]) ] }
        elsif value.is_a?(Array) && sent.is_a?(Array) && value.size == sent.compact.size
          items = value.dup
          sent.map { |item| with_nulls(items.shift, item) unless item.nil? }
        else value
        end
      end

      def comparable(value)
        case value
        when Hash then value.map { |key, item| [ key, comparable(item) ] }
        when Array then value.map { |item| comparable(item) }
        when ActionDispatch::Http::UploadedFile then [ value.original_filename, Digest::SHA256.file(value.path).to_s ]
        else value
        end
      end

      def refuse_shape = refuse("the body must be JSON or form data, with an object under \"#{@root_key}\".")

      def refuse(message) = raise(Refusal.because(400, message))
  end
end
