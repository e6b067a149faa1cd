module Nestform
  # Assigns a request to a form's record, and saves or only validates it. Assigning alone can write (an id list, a
  # replaced has_one), so the caller holds a transaction, which a Refusal rolls back.
  class Save # :nodoc:
    def initialize(form, body, validation_context)
      @form, @record, @body, @validation_context = form, form.record, body, validation_context
    end

    def validate
      with_request_assigned { @record.valid?(@validation_context) or refuse }
    end

    # Returns all that is needed to answer this request again, and none of its values.
    def call
      lock_record if @record.persisted? && @form.class.schema.holds_movable?
      with_request_assigned do
        @record.save!(context: @validation_context) or refuse
        check_has_ones_destroyed
        check_links_shown
      end
      { "id" => @record.id.as_json, "keys" => @payload.keys.map(&:outcome) }
    end

    private
      # Without the lock, two valid moves could together make a cycle, or a row could move to a removed parent.
      def lock_record
        key = Array(@record.class.primary_key)
        @record.class.unscoped.where(key.zip(Array(@record.id_in_database)).to_h).lock.pick(*key)
      end

      def with_request_assigned
        @payload = Payload.new(@form, @body)
        @moves = Moves.new(@form, @payload.rows)
        keeping_positions(models_numbered_by_client) do
          @record.assign_attributes(@payload.attributes)
          check_keys
          @moves.make
          yield
        end
      rescue ActiveRecord::RecordInvalid, ActiveRecord::RecordNotSaved, ActiveRecord::RecordNotDestroyed => error
        refuse(error.record)
      rescue ActiveRecord::Rollback
        # The transaction would swallow it, and the request would pass for saved.
        refuse
      rescue ActiveRecord::StaleObjectError => error
        raise Refusal.because(409, "someone else has changed this #{error.record.class}. Reload it, and save again.")
      rescue *Violation::ERRORS => error
        errors = Violation.new(error, @payload&.rows || []).errors
        raise errors.any? ? Refusal.invalid(errors) : error
      rescue ActiveRecord::NestedAttributes::TooManyRecords => error
        raise Refusal.because(413, error.message)
      end

      def refuse(culprit = nil) = raise(Refusal.invalid(ErrorPaths.new(@form, @payload.keys, @moves).to_a(culprit)))

      # Rails raises when a has_many's row refuses to be destroyed, and says nothing for a has_one's.
      def check_has_ones_destroyed
        survivor = @payload.rows.filter_map { |row| has_one_to_destroy(row) }.find(&:persisted?)
        refuse(survivor) if survivor
      end

      def has_one_to_destroy(row)
        return unless row.relation&.macro == :has_one
        return row.record if row.removed?

        row.replaces if row.relation.rows_of(row.parent.record).exclude?(row.replaces)
      end

      # Rails writes a link that the association's own conditions hide. It would vanish from the form, and stay stored.
      def check_links_shown
        errors = @payload.rows.reject(&:removed?).flat_map do |row|
          row.hidden_links.map { |relation| row.error(relation.name, I18n.t("errors.messages.invalid")) }
        end
        raise Refusal.invalid(errors) if errors.any?
      end

      def models_numbered_by_client
        lists = @payload.rows.select { |row| row.relation&.position }.group_by { |row| row.relation.reflection.klass }
        lists.select { |model, rows| model.respond_to?(:acts_as_list_no_update) && numbered_by_client?(rows) }.keys
      end

      def numbered_by_client?(rows)
        return true if rows.any? { |row| row.attributes.key?(row.relation.position) }

        # No position was sent, yet the list is numbered: a moved row has kept its number, or an earlier request of the
        # same save has brought the numbers that follow a removal.
        rows.none?(&:new?) && rows.any? { |row| row.new_parent_id || row.removed? }
      end

      # The client has numbered the whole list, and acts_as_list would shift the neighbours of each row again.
      def keeping_positions(models, &block)
        models.empty? ? yield : models.first.acts_as_list_no_update(models.drop(1), &block)
      end

      # A key that reached no record is reported as rejected, and the client sends that row again. If the model's own
      # `_attributes=` has built the record without the key, that would double the row, so this raises.
      def check_keys
        droppable = Set.new
        @payload.rows.drop(1).each do |row|
          droppable << row if droppable.include?(row.parent) || row.removed? || row.relation.nested_options[:reject_if]
          next if droppable.include?(row)
          next if row.key.nil? || row.key.record

          raise ConfigurationError, "#{row.relation.model}##{row.relation.nested_key}= did not assign a row's " \
            "attributes to a record, so its id is unknown. Hand each row's hash on whole, and drop rows with reject_if."
        end
      end
  end
end
