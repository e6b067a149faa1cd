module Nestform
  # The protocol: a request saves, settles or validates. Gives each its status and body.
  class Exchange # :nodoc:
    # `scope` is a proc, since only a request with a key needs to know who made it.
    def initialize(form, request, scope:, validation_context:)
      @form, @request, @scope, @validation_context = form, request, scope, validation_context
      @model = form.record.class
    end

    def live_validation? = @request.headers["Precognition"] == "true"

    def answer(&)
      if (key = @request.headers["Nestform-Settle"]) then [ 200, settle(key) ]
      elsif live_validation? then validate
      else save(@request.headers["Idempotency-Key"].presence, &)
      end
    rescue Refusal => refusal
      [ refusal.status, refusal.body ]
    end

    private
      def body = @body ||= Body.new(@request, @form.class.schema.root_key)

      def validate
        save = Save.new(@form, body, @validation_context)
        Transaction.run(@model) do
          save.validate
          raise ActiveRecord::Rollback
        end
        [ 204, nil ]
      end

      def save(key_text)
        status = @form.record.new_record? ? 201 : 200
        save = Save.new(@form, body, @validation_context)
        if key_text
          key = build_key(key_text, body_digest: sign(body.fingerprint))
          earlier = key.claim { key.update!(result: save.call) }
          return [ status, replay(earlier, key) ] if earlier

          result = key.result
        else
          result = Transaction.run(@model) { save.call }
        end

        yield @form.record if block_given?
        [ status, render(result) || refuse_deleted ]
      end

      def replay(earlier, key)
        if earlier.void?
          raise Refusal.because(400, "this Idempotency-Key was settled as void. Save again with a new one.")
        elsif earlier.url_digest != key.url_digest || earlier.body_digest != key.body_digest
          raise Refusal.because(400, "this Idempotency-Key was used for another request. Give each request its own.")
        end

        render(earlier.result) || refuse_deleted
      end

      def settle(key_text)
        key = build_key(key_text)
        stored = find_or_void(key)

        if stored.nil? then { "outcome" => "unknown" }
        elsif stored.void? then { "outcome" => "void" }
        # The app has authorised this URL only, so a record that was saved at another is not shown.
        elsif stored.url_digest != key.url_digest then { "outcome" => "unknown" }
        else { "outcome" => "arrived", "record" => render(stored.result) }
        end
      end

      # Returns the stored key. One that is not there is stored as void, unless it may have been purged: then nil.
      def find_or_void(key)
        earlier = key.claim { raise ActiveRecord::Rollback unless key.absence_is_proof? }
        return earlier if earlier

        key if key.persisted?
      end

      def build_key(text, **attributes)
        Key.check_table(@model)
        url_digest = Digest::SHA256.hexdigest("#{@request.request_method} #{@request.url}")
        Key.build(text, scope: @scope.call, url_digest:, **attributes)
      end

      # A plain digest would let whoever reads the table guess at a password in the body.
      def sign(text) = OpenSSL::HMAC.hexdigest("SHA256", Rails.application.key_generator.generate_key("nestform"), text)

      # From the database, so that the answer is what a later load would give. Nil if the record has been deleted.
      def render(result)
        record = @model.base_class.unscoped.find_by(Array(@model.primary_key).zip(Array(result["id"])).to_h)
        @form.with_record(record).as_json.merge("_keys" => result["keys"]) if record
      end

      def refuse_deleted = raise(Refusal.because(404, "this #{@model} was saved, and has been deleted since."))
  end
end
