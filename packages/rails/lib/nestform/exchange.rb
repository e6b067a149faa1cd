module Nestform
  # The protocol: tells a save from a settling and a live validation, and gives each its status and body.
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
        end
        result = key ? key.result : Transaction.run(@model) { save.call }

        yield @form.record if block_given?
        [ status, render(result) || gone ]
      end

      def replay(earlier, key)
        if earlier.void?
          raise Refusal.because(400, "this Idempotency-Key was settled as void. Save again with a new one.")
        elsif earlier.url_digest != key.url_digest || earlier.body_digest != key.body_digest
          raise Refusal.because(400, "this Idempotency-Key was used for another request. Give each request its own.")
        end

        render(earlier.result) || gone
      end

      def settle(key_text)
        key = build_key(key_text)
        earlier = key.claim { raise ActiveRecord::Rollback unless key.absence_is_proof? }
        stored = earlier || (key if key.persisted?)

        if stored&.void? then { "outcome" => "void" }
        # The app has authorised this URL only, and this form may not be the one for that record.
        elsif stored&.url_digest == key.url_digest then { "outcome" => "arrived", "record" => render(stored.result) }
        else { "outcome" => "unknown" }
        end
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

      def gone = raise(Refusal.because(404, "this #{@model} was saved, and has been deleted since."))
  end
end
