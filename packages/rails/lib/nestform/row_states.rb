module Nestform
  # The part of a member's description that may differ from row to row.
  class RowStates # :nodoc:
    ACCESS = {
      open: { "hidden" => false, "locked" => false }, locked: { "hidden" => false, "locked" => true },
      hidden: { "hidden" => true, "locked" => false }
    }.freeze

    def initialize(permissions, member)
      @permissions, @member = permissions, member
      # Most rows are alike, so each state is made once.
      @states = Hash.new { |all, access| all[access] = {} }
    end

    # What holds for the first of the new rows, and under "rows" what is otherwise for another, or for a stored one.
    def to_h(new_rows, records)
      usual = state_of(new_rows.values.first)
      rows = @member.asks_rows? ? differences(usual, new_rows, records) : {}
      { **usual.select { |_, value| value }, "rows" => rows.presence }
    end

    private
      # A row that the action has built is saved as a blank one would be. A new root goes under "".
      def differences(usual, new_rows, records)
        root = @permissions.form.record
        by_state = Hash.new { |all, state| all[state] = state.reject { |key, value| usual[key] == value } }
        by_state.compare_by_identity
        rows = {}
        note = ->(key, state) { rows[key] = by_state[state] unless state.equal?(usual) }
        new_rows.each { |key, row| note.call(key, state_of(row)) }
        records.each { |row| note.call(Id.key(row), state_of(row)) if row.persisted? || row.equal?(root) }
        rows
      end

      def state_of(row)
        return state(:hidden, nil) unless @permissions.shown?(@member, row)

        is_locked = @member.writable? && @permissions.readonly?(@member, row)
        state(is_locked ? :locked : :open, @permissions.choices(@member, row))
      end

      def state(access, given)
        @states[access][given] ||= { **ACCESS[access], "choices" => given && Choices.new(@member, given).as_json }
      end
  end
end
