module Nestform
  # Rack limits the parts and files of form data, and raises before any controller runs, which makes a 500. For a
  # request with an idempotency key, this middleware answers 413 as the other limits do.
  class PartLimit # :nodoc:
    def initialize(app)
      @app = app
    end

    def call(env)
      request = Rack::Request.new(env)
      is_save = request.has_header?("HTTP_IDEMPOTENCY_KEY") && request.media_type == "multipart/form-data"
      refusal = refusal_of(request) if is_save
      refusal ? [ refusal.status, { "content-type" => "application/json" }, [ refusal.body.to_json ] ] : @app.call(env)
    end

    private
      # Rack keeps what it has parsed, so the body is still read only once.
      def refusal_of(request)
        request.POST
        nil
      rescue Rack::Multipart::MultipartPartLimitError
        too_many("files", :multipart_file_limit)
      rescue Rack::Multipart::MultipartTotalPartLimitError
        too_many("values", :multipart_total_part_limit)
      rescue StandardError
        # Rails will meet any other fault itself, and has its own answer.
        nil
      end

      def too_many(what, limit)
        Refusal.because(413, "the form data has too many #{what}. Save less at once, or raise Rack::Utils.#{limit}.")
      end
  end
end
