module Nestform
  # A client sends only what has changed, and a `reject_if` is written for Rails' own forms, which send all of a row. So
  # it is shown the stored values too. They are not assigned, since that could alter them or run a writer for nothing.
  module WholeRows # :nodoc:
    # For every model. It does nothing unless a row has come through a form.
    module RejectIf
      private
        def call_reject_if(association, attributes)
          complete = attributes[RowKey::ATTRIBUTE].try(:whole) or return super
          before, whole = Array.new(2) { complete.call(attributes).with_indifferent_access }

          # A reject_if may also edit the row, as in `row.merge!(_destroy: true) if row[:name].blank?`.
          super(association, whole).tap do
            attributes.slice!(*whole.keys)
            whole.each { |key, value| attributes[key] = value unless before.key?(key) && before[key] == value }
          end
        end
    end

    class << self
      def prepare(rows)
        Snapshot.of_rows(rows.select { |row| judged?(row) }).each do |row, stored|
          key = row.attributes[RowKey::ATTRIBUTE] ||= RowKey.new(nil)
          key.whole = ->(sent) { complete(stored, sent) }
        end
      end

      private
        # A saved row is never all blank: it has an id.
        def judged?(row)
          return false if row.relation.nil? || row.new? || row.removed?

          row.relation.nested_options[:reject_if] && !row.relation.rejects_all_blank?
        end

        def complete(stored, sent)
          sent = sent.to_hash
          nested = stored.rows.filter_map do |relation, rows|
            given = sent[relation.nested_key] or next
            [ relation.nested_key, relation.many? ? complete_list(rows, given) : complete_one(rows, given) ]
          end
          stored.to_attributes.merge(sent, nested.to_h).transform_values { _1.is_a?(String) ? _1.dup : _1 }
        end

        def complete_one(rows, sent)
          stored = rows.find { |row| row.record.id == sent["id"] }
          stored ? complete(stored, sent) : sent
        end

        def complete_list(rows, sent)
          saved, added = sent.partition { |row| row["id"] }
          by_id = saved.index_by { |row| row["id"] }
          rows.map { |row| complete(row, by_id.fetch(row.record.id, {})) } + added
        end
    end
  end
end
