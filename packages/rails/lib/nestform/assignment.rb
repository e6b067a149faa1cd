module Nestform
  # Gives a request's values to the form's record, and reports what the models then make of them.
  class Assignment # :nodoc:
    # Reads the request and checks that it may be assigned. `lock` is nil for a live validation, which waits for no one.
    def initialize(form, body, lock)
      @form, @record, permissions = form, form.record, Permissions.new(form)
      @payload = Payload.new(permissions, body, lock)
      Conflicts.check(permissions, rows)
      LinkedEdits.check(form, rows)
      @moves = Moves.new(permissions, rows)
      WholeRows.prepare(rows)
      rows.filter_map(&:dropped_record).each { |record| Preloading.dependents(record) }
    end

    delegate :rows, to: :@payload

    # Assigns, and runs the block, which validates or saves.
    def make
      keeping_positions(models_numbered_by_client) do
        @record.assign_attributes(rows.first.attributes)
        check_keys
        @moves.make
        yield
      end
    rescue ActiveRecord::RecordInvalid, ActiveRecord::RecordNotSaved, ActiveRecord::RecordNotDestroyed => error
      refuse(error.record)
    rescue ActiveModel::ValidationError => error
      refuse(error.model)
    rescue ActiveRecord::Rollback
      # The transaction would swallow it, and the request would pass for saved.
      refuse
    end

    def refuse(culprit = nil) = raise(Refusal.invalid(ErrorPaths.new(@form, @payload, @moves).to_a(culprit)))

    # Refuses a save in which Rails has, in silence, done something else than it was asked.
    def check_saved
      check_has_ones_destroyed
      check_links_shown
    end

    # What has become of each row that has a key.
    def outcomes
      replaced = replaced_rows
      rows.select(&:key).map { |row| row.key.outcome(replaced: replaced.include?(row)) }
    end

    private
      # The rows that Rails has built and a callback has taken away, as `line_items.clear` does, and those below them.
      def replaced_rows
        lists = Hash.new { |all, place| all[place] = place.last.rows_of(place.first.assigned_record).to_set }
        rows.drop(1).each_with_object(Set[]) do |row, replaced|
          record, parent = row.assigned_record, row.parent
          next if record.nil? || record.persisted? || row.removed?

          is_dropped = parent.assigned_record && lists[[ parent, row.relation ]].exclude?(record)
          replaced << row if record.destroyed? || replaced.include?(parent) || is_dropped
        end
      end

      # Rails raises when a has_many's row refuses to be destroyed, and says nothing for a has_one's.
      def check_has_ones_destroyed
        survivor = rows.filter_map { |row| has_one_to_destroy(row) }.find(&:persisted?)
        refuse(survivor) if survivor
      end

      def has_one_to_destroy(row)
        return unless row.relation&.macro == :has_one
        return row.record if row.removed?

        row.replaces if row.relation.rows_of(row.parent.record).exclude?(row.replaces)
      end

      # Rails writes a link that the association's own conditions hide. It would vanish from the form, and stay stored.
      def check_links_shown
        errors = rows.reject(&:removed?).flat_map do |row|
          row.hidden_links.map { |relation| row.error(relation.name, Messages.error(:invalid)) }
        end
        raise Refusal.invalid(errors) if errors.any?
      end

      def models_numbered_by_client
        lists = rows.select { |row| row.relation&.position }.group_by { |row| row.relation.reflection.klass }
        lists.select { |model, list| model.respond_to?(:acts_as_list_no_update) && numbered_by_client?(list) }.keys
      end

      def numbered_by_client?(list)
        return true if list.any? { |row| row.attributes.key?(row.relation.position) }

        # No position was sent, yet the list is numbered: a moved row has kept its number, or an earlier request of the
        # same save has brought the numbers that follow a removal.
        list.none?(&:new?) && list.any? { |row| row.new_parent_id || row.removed? }
      end

      # The client has numbered the whole list, and acts_as_list would shift the neighbours of each row again.
      def keeping_positions(models, &block)
        models.empty? ? yield : models.first.acts_as_list_no_update(models.drop(1), &block)
      end

      # A key that reached no record is reported as rejected, and the client sends that row again. If the model's own
      # `_attributes=` has built the record without the key, that would double the row, so this raises.
      def check_keys
        droppable = Set.new
        rows.drop(1).each do |row|
          droppable << row if droppable.include?(row.parent) || row.removed? || row.relation.nested_options[:reject_if]
          next if droppable.include?(row)
          next if row.key.nil? || row.key.record

          raise ConfigurationError, "#{row.relation.model}##{row.relation.nested_key}= did not assign a row's " \
            "attributes to a record, so its id is unknown. Hand each row's hash on whole, and drop rows with reject_if."
        end
      end
  end
end
