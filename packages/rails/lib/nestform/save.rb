module Nestform
  # Saves a request, or only validates it. Assigning alone can write (an id list, a replaced has_one), so both happen in
  # a transaction, which a Refusal rolls back.
  class Save # :nodoc:
    def initialize(form, body, persistence)
      @form, @record, @body, @persistence = form, form.record, body, persistence
      @schema = form.class.schema
    end

    def validate
      @transaction = Transaction.everywhere
      refusing_violations do
        @transaction.run do
          assigning { @persistence.valid? or @assignment.refuse }
          raise ActiveRecord::Rollback
        end
      end
    end

    # Returns the Receipt. Raises Key::Taken if the key has been used. The block runs last before the commit.
    def call(transaction, key)
      @transaction, receipt = transaction, nil
      refusing_violations do
        transaction.run do
          key&.claim
          save(Lock.new(transaction))
          receipt = Receipt.issue(@form, @assignment.outcomes)
          key&.update!(result: receipt.result)
          yield
        end
      end
      # A before_commit callback may have raised ActiveRecord::Rollback.
      transaction.committed? ? receipt : @assignment.refuse
    end

    private
      def save(lock)
        lock.root(@record, @schema) if @schema.table? && @record.persisted?
        assigning(lock) do
          deferred = DeferredWork.new(@transaction, @assignment.rows.filter_map(&:assigned_record))
          @persistence.call(@transaction) or @assignment.refuse
          @assignment.check_saved
          deferred.finish
        end
      end

      def assigning(lock = nil, &)
        @transaction.no_more_starts
        @assignment = Assignment.new(@form, @body, lock)
        @assignment.make(&)
      rescue ActiveRecord::StaleObjectError => error
        raise Refusal.conflict(error.record)
      rescue ActiveRecord::NestedAttributes::TooManyRecords => error
        raise Refusal.because(413, error.message)
      end

      # Outside the transaction, since a deferred constraint fails at the commit, and PostgreSQL answers no question
      # about a constraint until the rollback.
      def refusing_violations
        yield
      rescue *DatabaseError::CLASSES => error
        raise if @assignment.nil? || @transaction.committed?

        errors = Violation.new(DatabaseError.new(error), @assignment.rows).errors
        raise errors.any? ? Refusal.invalid(errors) : error
      end
  end
end
