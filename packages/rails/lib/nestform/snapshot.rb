module Nestform
  # What the database holds of one record and the rows below it, in the shape in which a client would send it.
  class Snapshot # :nodoc:
    class << self
      # Maps each of a request's saved rows to its snapshot. The block may name the keys that are wanted of a row.
      def of_rows(rows, &keys)
        rows.group_by(&:schema).each_with_object({}) do |(schema, group), all|
          snapshots = group.to_h { |row| [ row, new(row.record, schema) ] }
          fill(snapshots.values, schema, keys && group.flat_map(&keys).to_set)
          all.update(snapshots)
        end
      end

      private
        # A level at a time, so that each relation takes one query.
        def fill(snapshots, schema, keys = nil)
          records = snapshots.map(&:record)
          members = schema.editable.select { |member| keys.nil? || keys.include?(member.key) }
          Preloading.fields(records, members.grep(Field))
          members.grep(Relation).each { |link| link.preload(records) }
          snapshots.product(members) { |each, member| each.values.update(member.values_of(each.record)) }

          nested = schema.relations.select { |each| each.nested? && (keys.nil? || keys.include?(each.nested_key)) }
          nested.each { |relation| fill_rows(snapshots, relation) }
        end

        def fill_rows(parents, relation)
          relation.preload(parents.map(&:record))
          rows = parents.flat_map do |parent|
            stored = relation.rows_of(parent.record).select(&:persisted?).uniq - parent.ancestry
            parent.rows[relation] = stored.map { |row| new(row, relation.schema.for_record(row), parent) }
          end
          # A linked record's own rows may lead anywhere, so only its values count.
          rows.group_by(&:schema).each do |schema, group|
            fill(group, schema, (schema.editable.map(&:key) unless relation.parent_columns.any?))
          end
        end
    end

    attr_reader :record, :schema, :values, :rows

    def initialize(record, schema, parent = nil)
      @record, @schema, @parent = record, schema, parent
      @values, @rows = {}, {}
    end

    def ancestry = [ record, *@parent&.ancestry ]

    def member(key) = (schema.editable.find { |each| each.key == key } if values.key?(key))

    # Whether `given` has the stored value under this key. Never for a write_only one, which no one may guess at.
    def holds?(key, given)
      found = member(key) or return false
      known = [ values, found.try(:values_replaced_in, record) ].compact
      known.any? { |each| found.same?(each, given) }
    end

    def to_attributes
      nested = rows.filter_map do |relation, list|
        attributes = list.map(&:to_attributes)
        [ relation.nested_key, relation.many? ? attributes : attributes.first ] if relation.many? || list.any?
      end
      { "id" => record.id, **values, **hidden_fields, **nested.to_h }
    end

    private
      # What Rails' own form would hold in hidden fields. A key is there even if the record that it points at is not.
      def hidden_fields
        readonly = schema.fields.select { |field| field.column && field.readable? && !field.writable? }
        keys = schema.relations.select { |each| each.macro == :belongs_to }.flat_map { _1.reflection.foreign_key }
        readonly.map { |field| field.values_of(record) }.reduce(record.slice(*keys).to_hash, :merge)
      end
  end
end
