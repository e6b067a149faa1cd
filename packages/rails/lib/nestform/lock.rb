module Nestform
  # Makes the saves of one record take turns. The action has loaded its record before its turn came, so the lock also
  # brings what was loaded up to date. What the app has assigned or built stays.
  class Lock # :nodoc:
    # SQLite allows 1,000 terms in the condition that finds composite keys.
    BATCH = 500

    def initialize(transaction)
      @transaction, @refresh = transaction, Refresh.new
    end

    def root(record, schema)
      copies = take([ record ])
      raise Refusal.because(404, "this #{record.class} has been deleted.") if copies.empty?

      check_snapshot(record)
      @refresh.call(copies, schema)
    end

    # A row may also be written by an action of its own, which knows nothing of the root's lock.
    def rows(rows)
      saved = rows.reject(&:new?)
      saved.group_by { |row| Id.finder(row.record) }.each_value do |group|
        copies = take(group.map(&:record))
        deleted = group.find { |row| !copies.key?(row.record) }
        deleted&.refuse "id", "is #{deleted.data["id"]}, which has been deleted. Reload the record.", status: 404
        Refresh.values(copies)
      end
    end

    # For a request that writes a relation which the action has loaded, and to which someone may have added since.
    # A link that is there must not be made again, and a has_one must not get a twin.
    def catch_up(record, relation, linked = [])
      association = record.association(relation.name.to_sym)
      unloaded = @refresh.unloaded(association)
      if relation.many? then association.target += unloaded & linked if unloaded.any?
      elsif unloaded.any? then raise Refusal.conflict(record)
      end
    end

    private
      # Maps each record that is still there to a copy of what the database has.
      def take(records)
        model = Id.finder(records.first)
        # The weaker lock lets others go on inserting rows that point at these.
        locking = model.unscoped.order(*model.primary_key).lock(postgres?(model) ? "FOR NO KEY UPDATE" : true)
        stored = records.map(&:id_in_database).each_slice(BATCH).flat_map do |ids|
          model.uncached { locking.where(model.primary_key => ids).to_a }
        end
        model.connection_pool.with_connection(&:clear_query_cache)
        copies, conditions = Id.index(stored), model.default_scoped.where_values_hash
        records.each_with_object({}.compare_by_identity) do |record, found|
          copy = copies[Id.comparable(record.id_in_database)]
          found[record] = copy if copy && !left_default_scope?(record, copy, conditions)
        end
      end

      # As by soft deletion. The action may have found a record that was outside it all along.
      def left_default_scope?(record, copy, conditions)
        conditions.any? do |name, value|
          record.has_attribute?(name) && record.attribute_in_database(name) == value && copy[name] != value
        end
      end

      # Under REPEATABLE READ, a transaction that began before its turn does not see the save that it has waited for,
      # and would add a second has_one beside that one's. So each such save counts its turn, and one that finds the
      # count ahead of what it can see gives up.
      def check_snapshot(record)
        model = record.class
        return unless may_be_blind?(model) && model.connection_pool == Key.connection_pool && Key.table_exists?
        return if Key.count_turn("#{model.table_name} #{record.id_in_database.to_json}")

        raise ActiveRecord::SerializationFailure, "another save of this #{model} has come first"
      end

      # MySQL takes its snapshot at the first plain read, which in the gem's own transaction comes after the lock.
      def may_be_blind?(model)
        model.connection_pool.with_connection do |connection|
          if postgres?(model) then connection.select_value("SHOW transaction_isolation", "SCHEMA") != "read committed"
          else @transaction.nested? && connection.adapter_name != "SQLite"
          end
        end
      end

      def postgres?(model) = model.connection_pool.with_connection { _1.adapter_name.start_with?("Post") }
  end
end
