module Nestform
  # `detect_conflicts`: a saved row says under `_was` what its client started from. A value that is now neither that nor
  # the new one is someone else's.
  class Conflicts # :nodoc:
    KEY = "_was".freeze

    def self.check(rows)
      starts = rows.reject { |row| row.new? || row.data[KEY].nil? }.index_with { |row| start_of(row) }
      snapshots = Snapshot.of_rows(starts.keys) { |row| starts[row].keys }
      snapshots.each { |row, stored| new(row, starts[row], stored).check }
    end

    # Form data has it as JSON text, since it would lose its types.
    def self.start_of(row)
      start = row.data[KEY].then { |given| given.is_a?(String) ? JSON.parse(given) : given }
      start.is_a?(Hash) ? start : row.refuse(KEY, "must be an object.")
    rescue JSON::ParserError, EncodingError
      row.refuse KEY, "must be an object, or its JSON."
    end

    def initialize(row, start, stored)
      @row, @start, @stored = row, start, stored
    end

    def check
      is_free = @row.removed? ? unchanged?(@stored, @start, @row.relation) : edits_free? && replacements_free?
      raise Refusal.conflict(@row.record) unless is_free
    end

    private
      def edits_free? = changed_keys(@stored, @start).all? { |key| give_way(key) }

      # Someone has changed this value. That is no conflict if both agree, or if this person has left it alone. A new
      # linked record is a change of its link.
      def give_way(key)
        member = @stored.member(key)
        return false if member.is_a?(Relation) && @row.attributes[member.nested_key]&.key?("id") == false
        return true if !@row.data.key?(key) || @stored.holds?(key, @row.data)
        return false if member.comparable(@row.data) != member.comparable(@start) || member.try(:macro) == :belongs_to

        @row.leave_out(member)
        true
      end

      # A new has_one removes the one that is there, or that someone else has added.
      def replacements_free? = rows_unchanged?(@stored, @start)

      # A row that has only shifted in its list has not changed.
      def unchanged?(stored, start, relation)
        (changed_keys(stored, start) - [ relation.position ]).empty? && rows_unchanged?(stored, start)
      end

      def rows_unchanged?(stored, start)
        stored.rows.all? { |relation, rows| !start.key?(relation.nested_key) || same_rows?(relation, rows, start) }
      end

      # One that someone else has removed is no loss.
      def same_rows?(relation, rows, start)
        starts = Array.wrap(start[relation.nested_key]).grep(Hash).index_by { |each| Id.comparable(each["id"]) }
        rows.all? { |row| starts[Id.comparable(row.record.id)]&.then { |was| unchanged?(row, was, relation) } }
      end

      def changed_keys(stored, start)
        members = start.keys.filter_map { |key| stored.member(key) }.reject { |member| member.try(:virtual?) }
        members.map(&:key).reject { |key| stored.holds?(key, start) }
      end
  end
end
