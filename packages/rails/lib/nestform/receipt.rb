module Nestform
  # Tells a client of a save that has arrived. Its `result` is what the key stores: ids, and a digest of the answer.
  class Receipt # :nodoc:
    class << self
      # For a save that has just been made, inside its transaction.
      def issue(form, keys)
        result = { "id" => Id.of(form.record).as_json, "keys" => keys }
        json = render(form, result)
        new(result.merge("digest" => digest(json)), json, "own")
      end

      # With the record as it is now.
      def read(form, result)
        json = render(form, result)
        new(result, json, result["digest"] && (result["digest"] == digest(json) ? "own" : "later"))
      end

      # For a request that comes after the save. The person may have lost the record since, so it is shown only if this
      # action has found it. For a create, the client gets ids, and asks the app's `show` for the rest.
      def recall(form, key)
        result = key.result
        return read(form, result) if key.visible? && found?(form.record, result["id"])

        is_deleted = key.visible? && form.class.schema.table? && !stored(form, result).exists?
        new(result, ({ "id" => Id.as_json(result["id"]) } unless is_deleted))
      end

      # A plain digest would let whoever reads the table guess at a value.
      def sign(text) = OpenSSL::HMAC.hexdigest("SHA256", Rails.application.key_generator.generate_key("nestform"), text)

      private
        def found?(record, id) = record.persisted? && Id.comparable(Id.of(record)) == Id.comparable(id)

        def digest(json) = sign(JSON.generate(json&.except(Description::KEY), max_nesting: false, allow_nan: true))

        # From the database, so that it is what a later load would give. Nil if the record has been deleted.
        def render(form, result)
          return form.as_json unless form.class.schema.table?

          record = stored(form, result).take or return
          # The app has had no chance to preload what the form's methods read.
          record.strict_loading!(false)
          form.with_record(record).as_json
        end

        def stored(form, result)
          model = Id.finder(form.record)
          model.unscoped.where(Array(model.primary_key).zip(Array(result["id"])).to_h)
        end
    end

    attr_reader :result

    def initialize(result, json, origin = nil)
      @result, @json, @origin = result, json, origin
    end

    def body = @json&.merge("_keys" => result["keys"])

    def later? = @origin == "later"

    def headers = { Answer::HEADER => @origin }.compact
  end
end
