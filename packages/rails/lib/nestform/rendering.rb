module Nestform
  # Writes a tree of records as JSON a level at a time, so that each relation takes one query however many rows it has.
  class Rendering # :nodoc:
    # An `owned` record is the root, or a row that the root holds without any link in between.
    Node = Struct.new(:record, :parent, :owned, :json) do
      def repeats_an_ancestor?
        above = parent
        above = above.parent until above.nil? || above.record == record
        !above.nil?
      end
    end

    def self.of(schema, record) = new.render(schema, record)

    def initialize
      @queue = []
      @followed = Hash.new { |all, relation| all[relation] = Set[] }
    end

    def render(schema, record)
      root = Node.new(record, nil, true, {})
      @queue << [ schema, [ root ] ]
      write(*@queue.shift) while @queue.any?
      root.json
    end

    private
      def write(base, nodes)
        nodes.group_by { |node| base.for_record(node.record) }.each do |schema, group|
          group.each { |node| write_identity(schema, node) }
          # A record inside itself is only named.
          group = group.reject(&:repeats_an_ancestor?)
          write_fields(schema, group)
          schema.relations.each { |relation| write_relation(relation, followed_from(relation, group)) }
        end
      end

      # Posts have tags, which have posts. A tag's posts are given where the tag is first met, and not again under each
      # of those posts, or the JSON would hold every path between them.
      def followed_from(relation, nodes)
        return nodes if nodes.empty? || !relation.branches?

        nodes.select { |node| @followed[relation].add?(node.record) || node.owned }
      end

      def write_identity(schema, node)
        node.json["id"] = Id.as_json(Id.of(node.record))
        node.json["type"] = schema.type_name if schema.subtype?
      end

      def write_fields(schema, nodes)
        fields, lock = schema.fields.select(&:readable?), schema.lock_column
        Preloading.fields(nodes.map(&:record), fields)
        nodes.each do |node|
          node.json["lock_version"] = node.record[lock] if lock
          fields.each { |field| node.json[field.name] = field.values.render(node.record) }
        end
      end

      def write_relation(relation, parents)
        return if parents.empty?

        # A missing accepts_nested_attributes_for then shows when the form opens, before anyone has typed.
        relation.nested_options if relation.nested?
        relation.preload(parents.map(&:record))
        order, owns = order_of(relation, parents.first.record), relation.owns_rows? && relation.parent_columns.any?

        children = parents.flat_map do |parent|
          # A has_many :through may reach a record twice.
          rows = relation.rows_of(parent.record).uniq
          rows = rows.sort_by.with_index { |row, index| [ *order.call(row), index ] } if order && rows.many?
          nodes = rows.map { |row| Node.new(row, parent, owns && parent.owned, {}) }
          parent.json[relation.name] = relation.many? ? nodes.map(&:json) : nodes.first&.json
          nodes
        end
        @queue << [ relation.schema, children ]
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
