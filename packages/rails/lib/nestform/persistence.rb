module Nestform
  # How a form's record is validated and stored: by the model itself, or by the `persist:` that the action gives.
  class Persistence # :nodoc:
    # Notes whether the record's last save stands. Its changes do not tell, since an after_save may leave new ones.
    module Watched
      attr_reader :nestform_saved

      def save(...) = nestform_note { super }

      def save!(...) = nestform_note { super }

      private
        def nestform_note
          @nestform_saved = false
          yield.tap do |saved|
            @nestform_saved = !!saved
            Transaction.listen(self.class.try(:connection_pool) || Key.connection_pool, :rollback) do
              @nestform_saved = false
            end
          end
        end
    end

    def initialize(form, validation_context:, persist:)
      unless persist.nil? || persist.respond_to?(:call)
        raise ConfigurationError, "persist: is a #{persist.class}. Give a lambda: ->(record) { record.save }."
      end

      @record, @table = form.record, form.class.schema.table?
      @context, @persist = validation_context, persist
    end

    def valid? = @record.valid?(@context)

    # Returns whether it has saved.
    def call(transaction)
      return @record.save!(context: @context) if @table && !@persist
      return false if @context && !valid?

      transaction.with_savepoints { @persist ? persist : @record.save }
    end

    private
      # A service object may report its failure in a result, which is not false. That must not pass for saved.
      def persist
        @record.extend(Watched)
        return false if @persist.call(@record) == false || @record.errors.any?
        return @record.nestform_saved unless @record.nestform_saved.nil?
        return true unless @table && @record.changed_for_autosave?

        raise ConfigurationError, "persist: has not saved the #{@record.class} that it was given. " \
          "Save it, or refuse by returning false."
      end
  end
end
