module Nestform
  # Writes a tree of records as JSON a level at a time, so that each relation takes one query however many rows it has.
  module Rendering # :nodoc:
    Node = Struct.new(:record, :parent, :json) do
      def repeats_an_ancestor?
        above = parent
        above = above.parent until above.nil? || above.record == record
        !above.nil?
      end
    end

    class << self
      def of(schema, record) = Node.new(record, nil, {}).tap { |root| write(schema, [ root ]) }.json

      def preload(records, associations)
        ActiveRecord::Associations::Preloader.new(records: records.select(&:persisted?), associations:).call
      end

      private
        def write(base, nodes)
          nodes.group_by { |node| base.for_record(node.record) }.each do |schema, group|
            group.each { |node| write_identity(schema, node) }
            # A record inside itself is only named, which ends a cycle.
            group = group.reject(&:repeats_an_ancestor?)
            write_fields(schema, group)
            schema.relations.each { |relation| write_relation(relation, group) } if group.any?
          end
        end

        def write_identity(schema, node)
          node.json["id"] = (Id.as_json(node.record.id) unless node.record.new_record?)
          node.json["type"] = schema.type_name if schema.subtype?
        end

        def write_fields(schema, nodes)
          fields, lock = schema.fields.select(&:readable?), schema.lock_column
          preload(nodes.map(&:record), fields.filter_map(&:preloads))
          nodes.each do |node|
            node.json["lock_version"] = node.record[lock] if lock
            fields.each { |field| node.json[field.name] = field.render(node.record) }
          end
        end

        def write_relation(relation, parents)
          # A missing accepts_nested_attributes_for then shows when the form opens, before anyone has typed.
          relation.nested_options if relation.nested?
          relation.preload(parents.map(&:record))
          order = order_of(relation, parents.first.record)

          children = parents.flat_map do |parent|
            # A has_many :through may reach a record twice.
            rows = relation.rows_of(parent.record).uniq
            rows = rows.sort_by.with_index { |row, index| [ *order.call(row), index ] } if order && rows.many?
            nodes = rows.map { |row| Node.new(row, parent, {}) }
            parent.json[relation.name] = relation.many? ? nodes.map(&:json) : nodes.first&.json
            nodes
          end
          write(relation.schema, children)
        end

        # With no order at all, PostgreSQL would move each row that is edited.
        def order_of(relation, owner)
          if (position = relation.position)
            ->(row) { nil_last(row.public_send(position)) }
          elsif relation.many? && owner.association(relation.name.to_sym).scope.order_values.empty?
            ->(row) { nil_last((row.id if row.persisted?)) }
          end
        end

        def nil_last(value) = value.nil? ? [ 1, 0 ] : [ 0, value ]
    end
  end
end
