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

    attr_reader :json

    def initialize(permissions)
      @permissions, @json, form = permissions, {}, permissions.form
      @followed = Hash.new { |all, relation| all[relation] = Set[] }
      @by_schema, @by_relation = Array.new(2) { Hash.new { |all, key| all[key] = [] } }
      @queue = [ [ form.class.schema, [ Node.new(form.record, nil, true, json) ] ] ]
      write(*@queue.shift) while @queue.any?
    end

    def description = Description.new(@permissions, records_in(@by_schema), records_in(@by_relation)).as_json

    def outline = Outline.new(@permissions, records_in(@by_schema))

    private
      def records_in(groups) = groups.transform_values { |nodes| nodes.map(&:record) }

      def write(base, nodes)
        nodes.group_by { |node| base.for_record(node.record) }.each do |schema, group|
          group.each { |node| write_identity(schema, node) }
          # A record inside itself is only named.
          group = group.reject(&:repeats_an_ancestor?)
          @by_schema[schema].concat(group)
          schema.preload_for_lambdas(group.map(&:record))
          write_fields(schema, group)
          schema.relations.each { |each| write_relation(each, followed_from(each, showing(each, group))) }
        end
      end

      def showing(member, nodes)
        member.options.key?(:if) ? nodes.select { |node| @permissions.shown?(member, node.record) } : nodes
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
        nodes.each { |node| node.json["lock_version"] = node.record[lock] } if lock
        fields.each do |field|
          showing(field, nodes).each { |node| node.json[field.name] = field.values.render(node.record) }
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
        @by_relation[relation].concat(children) if relation.options[:title]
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
