module Nestform
  # Holds a request to what its person may write. Sending a value that does not change is no offence: a client may send
  # whole rows, and the defaults of a new one.
  class Restrictions # :nodoc:
    # `errors` is the list that refusals are added to.
    def initialize(permissions, errors)
      @permissions, @errors = permissions, errors
      @blanks, @readonly_lists = {}, []
    end

    # Whether the value that a row has sent for this field or link is to be assigned.
    def assigns?(row, member)
      return true if !member.restricted? || @permissions.writable?(member, record_of(row))

      refuse(row, member) unless unchanged?(row, member)
      false
    end

    # Whether the rows that it has sent for this relation are to be read. Only reading tells whether they are edited.
    def reads_rows?(row, relation)
      return true unless relation.restricted?

      is_shown = @permissions.shown?(relation, record_of(row))
      if is_shown then @readonly_lists << [ row, relation ] if @permissions.readonly?(relation, record_of(row))
      elsif row.data[relation.nested_key].present? then refuse(row, relation)
      end
      is_shown
    end

    # Call once all the rows are read.
    def check_rows(rows)
      edits = Edits.new(rows)
      @readonly_lists.each do |parent, relation|
        refuse(parent, relation) if edits.in_list?(parent, relation)
        parent.attributes.delete(relation.nested_key)
      end
    end

    # A stored value may stay, though it is no longer offered.
    def among_choices?(row, field, value)
      given = field.options[:choices] && @permissions.choices(field, record_of(row))
      return true unless given

      stored = field.values.as_sent(record_of(row)) if field.readable?
      Choices.new(field, given).include?(value, also: stored)
    end

    private
      def record_of(row)
        row.record || @blanks.fetch([ row.parent, row.relation, row.schema ]) do |place|
          @blanks[place] = row.relation.blank_row(row.schema, record_of(row.parent))
        end
      end

      # A value that the person cannot see is never compared with what they send, or they could guess at it.
      def unchanged?(row, member)
        record, is_blank = record_of(row), Array.wrap(row.data[member.key]).all?(&:blank?)
        return same_as_seen?(row, member, record, is_blank) if member.readable? && @permissions.shown?(member, record)

        row.new? && (is_blank || (member.readable? && member.same?(member.values_of(record.class.new), row.data)))
      end

      def same_as_seen?(row, member, record, is_blank)
        seen = member.values_of(record)
        # An unticked checkbox is sent as false.
        return true if row.new? && is_blank && seen[member.key].blank?

        start = Conflicts.start_of(row) if row.data[Conflicts::KEY]
        known = [ seen, member.try(:values_replaced_in, record), (start if start&.key?(member.key)) ]
        known.compact.any? { |values| member.same?(values, row.data) }
      end

      def refuse(row, member) = @errors << row.error(member.name, Messages.error(:forbidden))
  end
end
