module Nestform
  # `detect_conflicts`: a saved row says under `_was` what its client started from. A value that is now neither that nor
  # the new one is someone else's.
  class Conflicts # :nodoc:
    KEY = "_was".freeze

    def self.check(permissions, rows)
      starts = rows.reject { |row| row.new? || row.data[KEY].nil? }.index_with { |row| start_of(row) }
      snapshots = Snapshot.of_rows(starts.keys) { |row| starts[row].keys }
      snapshots.each { |row, stored| new(permissions, row, starts[row], stored).check }
    end

    # Form data has it as JSON text, since it would lose its types.
    def self.start_of(row)
      start = row.data[KEY].then { |given| given.is_a?(String) ? JSON.parse(given) : given }
      start.is_a?(Hash) ? start : row.refuse(KEY, "must be an object.")
    rescue JSON::ParserError, EncodingError
      row.refuse KEY, "must be an object, or its JSON."
    end

    def initialize(permissions, row, start, stored)
      @permissions, @row, @start, @stored = permissions, row, start, stored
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
        return false if !member.same?(@row.data, @start) || member.try(:macro) == :belongs_to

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
        stored.rows.all? do |relation, rows|
          !start.key?(relation.nested_key) || !seen?(relation, stored) || same_rows?(relation, rows, start)
        end
      end

      # One that someone else has removed is no loss.
      def same_rows?(relation, rows, start)
        starts = Array.wrap(start[relation.nested_key]).grep(Hash).index_by { |each| Id.comparable(each["id"]) }
        rows.all? { |row| starts[Id.comparable(row.record.id)]&.then { |was| unchanged?(row, was, relation) } }
      end

      def changed_keys(stored, start)
        members = start.keys.filter_map { |key| stored.member(key) }.reject { |member| member.try(:virtual?) }
        members.select { |member| seen?(member, stored) }.map(&:key).reject { |key| stored.holds?(key, start) }
      end

      # A 409 would tell the person whether they have guessed a hidden value.
      def seen?(member, stored) = @permissions.shown?(member, stored.record)
  end
end
