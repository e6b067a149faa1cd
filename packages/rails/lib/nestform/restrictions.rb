module Nestform
  # Holds a request to what its person may write. Sending a value that does not change is no offence: a client may send
  # whole rows, and the defaults of a new one.
  class Restrictions # :nodoc:
    # `errors` is the list that refusals are added to.
    def initialize(permissions, errors)
      @permissions, @errors = permissions, errors
      @blanks, @readonly_lists, @hidden = {}, [], {}
    end

    # Returns whether to assign what a row has sent for this field or link.
    def check_value(row, member, sent = row.data)
      return true if @permissions.writable?(member, asked_about(row, member))

      refuse(row, member) unless unchanged?(row, member, sent)
      false
    end

    # Returns whether to read the rows that it has sent for this relation. Only reading tells whether they are edited.
    def check_list(row, relation)
      record = asked_about(row, relation)
      if @permissions.shown?(relation, record)
        @readonly_lists << [ row, relation ] if @permissions.readonly?(relation, record)
        return true
      end

      refuse(row, relation) if row.data[relation.nested_key].present?
      false
    end

    # Call once all the rows are read, and before any is assigned.
    def check_rows(rows)
      edits = Edits.new(rows)
      @readonly_lists.each do |parent, relation|
        refuse(parent, relation) if edits.in_list?(parent, relation)
        parent.attributes.delete(relation.nested_key)
      end
      rows.each do |row|
        refuse(row.parent, row.relation) if replaces_forbidden?(row) || moves_by_forbidden_link?(row)
        note_hidden(row)
      end
    end

    # The value to assign, which is that of a choice if the field declares any. Raises Choices::Unlisted.
    def chosen(row, field, value)
      given = @permissions.choices(field, asked_about(row, field)) or return value
      stored = field.values.as_sent(row.record) if row.record && field.readable?
      Choices.new(field, given).pick(value, stored:)
    end

    # As it was before the request was assigned, for a record of the request's.
    def shown?(member, record)
      @hidden_by_record ||= @hidden.transform_keys(&:assigned_record).compare_by_identity
      return @hidden_by_record[record].exclude?(member) if @hidden_by_record.key?(record)

      @permissions.shown?(member, (record if record.persisted?))
    end

    private
      # A blank row runs the model's callbacks, so it is made only for a lambda that takes one.
      def asked_about(row, member) = (record_of(row) if member.asks_rows?)

      def record_of(row)
        row.record || @blanks.fetch([ row.parent, row.relation, row.schema ]) do |place|
          @blanks[place] = row.relation.blank_row(row.schema, record_of(row.parent))
        end
      end

      # A stored value that the person cannot see is never compared with what they send, or they could guess at it.
      def unchanged?(row, member, sent)
        is_seen = member.readable? && @permissions.shown?(member, asked_about(row, member))
        known = is_seen ? seen_values(row, member) : []
        return known.any? { |values| member.same?(values, sent) } unless row.new?

        known << { member.key => member.public_default } if member.is_a?(Field)
        known.any? { |values| member.same?(values, sent) } || blank_as_before?(member, sent, known.first)
      end

      # An unticked checkbox is sent as false, and an empty input as "".
      def blank_as_before?(member, sent, before)
        [ sent, before ].compact.all? { |values| Array.wrap(values[member.key]).all?(&:blank?) }
      end

      # What the record has, what the database has where the action has assigned another, and what the client loaded.
      def seen_values(row, member)
        record = record_of(row)
        start = Conflicts.start_of(row) if row.data[Conflicts::KEY]
        start = nil unless start&.key?(member.key)
        [ member.values_of(record), member.try(:values_replaced_in, record), start ].compact
      end

      # A has_one that comes without its id takes the stored one's place, and so would change every value of it.
      def replaces_forbidden?(row)
        replaced = row.dropped_record unless row.removed?
        replaced&.persisted? && holds_forbidden?(row.relation, [ replaced ])
      end

      def holds_forbidden?(relation, records, seen = Set[])
        return false if relation.schema.reachable.none? { |schema| schema.members.any?(&:restricted?) }

        unseen = records.select { |record| seen.add?(record) }
        unseen.group_by { |record| relation.schema.for_record(record) }.any? do |schema, group|
          next true if schema.members.product(group).any? { |member, record| forbidden?(member, record) }

          schema.relations.select(&:owns_rows?).any? do |list|
            list.preload(group)
            holds_forbidden?(list, group.flat_map { |record| list.rows_of(record) }, seen)
          end
        end
      end

      def moves_by_forbidden_link?(row)
        row.new_parent_id && row.schema.relations.any? { row.relation.reversed_by?(_1) && forbidden?(_1, row.record) }
      end

      def forbidden?(member, record) = member.restricted? && !@permissions.writable?(member, record)

      def note_hidden(row)
        members = row.schema.members.select { |member| member.options.key?(:if) }
        @hidden[row] = members.reject { @permissions.shown?(_1, asked_about(row, _1)) } if members.any?
      end

      def refuse(row, member) = @errors << row.error(member.name, Messages.error(:forbidden))
  end
end
