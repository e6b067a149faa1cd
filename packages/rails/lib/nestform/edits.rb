module Nestform
  # Tells the rows that a request changes from those that it only repeats, as a client that sends whole rows does.
  class Edits # :nodoc:
    def initialize(rows)
      @rows = rows
    end

    # Of the row, or of one below it.
    def in_row?(row)
      return true if row.new? || row.key || row.removed? || row.new_parent_id

      row.values.keys.any? { |key| !snapshot_of(row).holds?(key, row.data) } || rows_below(row).any? { in_row?(_1) }
    end

    def in_list?(parent, relation) = rows_below(parent).any? { |row| row.relation == relation && in_row?(row) }

    private
      def rows_below(row) = (@by_parent ||= @rows.group_by(&:parent)).fetch(row, [])

      def snapshot_of(row) = (@snapshots ||= Snapshot.of_rows(@rows.reject(&:new?)) { _1.values.keys })[row]
  end
end
