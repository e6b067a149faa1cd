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

    # What holds for a new row, and under "rows" what is otherwise for a stored one.
    def to_h(blank, records)
      usual = state_of(blank)
      rows = @member.asks_rows? ? differences(records, usual) : {}
      { **usual.select { |_, value| value }, "rows" => rows.presence }
    end

    private
      # A new row is saved as a blank one would be, whatever the action has built. A new root goes under "".
      def differences(records, usual)
        root, by_state = @permissions.form.record, {}.compare_by_identity
        records.each_with_object({}) do |record, rows|
          state = state_of(record)
          next if state.equal?(usual) || !(record.persisted? || record.equal?(root))

          rows[Id.key(record)] = by_state[state] ||= state.reject { |key, value| usual[key] == value }
        end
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
