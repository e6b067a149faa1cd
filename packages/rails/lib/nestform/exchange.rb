module Nestform
  # The protocol: a request saves, settles or validates. Gives each its answer.
  class Exchange # :nodoc:
    def initialize(form, controller, persistence)
      @form, @controller, @request, @persistence = form, controller, controller.request, persistence
      @schema = form.class.schema
      @transaction = Transaction.new(@schema.table? ? @schema.pools : [ Key.connection_pool ])
    end

    # `scope` is a proc, since only a request with a key needs to know who made it.
    def answer(scope:, &after_save)
      @scope = scope
      if (key = @request.headers[Question::HEADER]) then unless_rolled_back(settle(key))
      elsif @request.headers["Precognition"] == "true" then validate
      else unless_rolled_back(save(@request.headers["Idempotency-Key"].presence, &after_save))
      end
    rescue Refusal => refusal
      Answer.new(refusal.status, refusal.body)
    end

    private
      def body = @body ||= Body.new(@request, @controller.params, @schema.root_key)

      def validate
        Save.new(@form, body, @persistence).validate
        Answer.new(204, nil, "Precognition" => "true")
      rescue Refusal => refusal
        Answer.new(refusal.status, refusal.body, "Precognition" => "true")
      end

      def save(key_text, &after_save)
        status = @form.record.persisted? ? 200 : 201
        key = build_key(key_text, body_digest: Receipt.sign(body.fingerprint)) if key_text
        receipt = save_once(key, &after_save)
        Answer.new(status, receipt.body || refuse_deleted, receipt.headers)
      end

      # The app's own transaction commits after the answer is rendered, and the block and the callbacks run only then.
      def renew_answer(result)
        receipt, response = Receipt.read(@form, result), @controller.response
        Answer.new(response.status, receipt.body, receipt.headers).replace(response) if receipt.later? && receipt.body
      end

      # The record is rendered under its lock, so nobody else's write is in it. What the app writes after the commit
      # belongs in the answer too, or a raised lock_version would fail the next save.
      def save_once(key, &after_save)
        WriteWatch.call do |writes|
          receipt = Save.new(@form, body, @persistence).call(@transaction, key) { writes.forget }
          @transaction.after_commit { after_save.call(@form.record) } if after_save
          @transaction.after_commit { renew_answer(receipt.result) } if @transaction.nested?
          writes.any? ? Receipt.read(@form, receipt.result) : receipt
        end
      rescue Key::Taken
        replay(key.find_stored, key)
      end

      def replay(earlier, key)
        if earlier.void?
          raise Refusal.because(400, "this Idempotency-Key was settled as void. Save again with a new one.")
        elsif earlier.url_digest != key.url_digest || earlier.body_digest != key.body_digest
          raise Refusal.because(400, "this Idempotency-Key was used for another request. Give each request its own.")
        end

        Receipt.recall(@form, earlier)
      end

      def settle(key_text)
        key = build_key(key_text)
        stored = find_or_void(key)
        return Answer.new(200, { "outcome" => "void" }) if stored&.void?
        # The app has authorised this URL only, so nothing is told of a save at another.
        return Answer.new(200, { "outcome" => "unknown" }) unless stored&.url_digest == key.url_digest

        receipt = Receipt.recall(@form, stored)
        Answer.new(200, { "outcome" => "arrived", "record" => receipt.body }, receipt.headers)
      end

      # Returns the stored key. One that is not there is stored as void, unless it may have been purged: then nil.
      def find_or_void(key)
        @transaction.run do
          key.claim
          raise ActiveRecord::Rollback unless key.absence_is_proof?
        end
        key if @transaction.committed?
      rescue Key::Taken
        key.find_stored
      end

      def build_key(text, **attributes)
        Key.check_table(@schema.table? ? @schema.model : Key)
        url_digest = Digest::SHA256.hexdigest("#{@request.request_method} #{url}")
        Key.build(text, scope: @scope.call, url_digest:, **attributes)
      end

      # A page that asks about another page's save may differ from it in having a description.
      def url
        address, query = @request.url.split("?", 2)
        parts = query.to_s.split("&", -1).grep_v(/\A#{Description::PARAMETER}=/o)
        parts.any? ? "#{address}?#{parts.join("&")}" : address
      end

      # A transaction of the app's own can still undo what this answer reports.
      def unless_rolled_back(answer)
        undone = Answer.new(500, { "error" => "The app rolled its transaction back." })
        @transaction.after_rollback { undone.replace(@controller.response) }
        answer
      end

      def refuse_deleted = raise(Refusal.because(404, "this #{@schema.model} was saved, and has been deleted since."))
  end
end
