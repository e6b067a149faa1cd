module Nestform
  # The parts of a form that one person can reach, through its stored rows or through new ones. A description shows
  # these, and a search serves no others.
  class Outline # :nodoc:
    # `records` has the rendered ones by schema. Without them, it finds what the root and new rows lead to.
    def initialize(permissions, records = {})
      @permissions, @record = permissions, permissions.form.record
      @root = permissions.form.class.schema.for_record(@record)
      @records = { @root => [ @record ], **records }
      @new_rows = NewRows.new(permissions, @records)
      @paths = reach { |relation, schema| relation.nested? && writable?(relation, schema) }
      @schemas = reach { |relation, schema| shown?(relation, schema) }.keys
    end

    # The root's comes first.
    attr_reader :schemas

    def records_of(schema) = @records.fetch(schema, [])

    def new_rows_of(schema) = @new_rows.of(schema)

    def shown?(member, schema) = any_row?(member, schema) { |row| @permissions.shown?(member, row) }

    # Whether the person can pick a record for this link somewhere, and so may see what there is to pick.
    def offers?(link, schema) = !!link.options[:title] && @paths.key?(schema) && writable?(link, schema)

    # "line_items.item", or with a subtype "blocks.PhotoBlock.album".
    def path_of(link, schema) = [ *@paths.fetch(schema), link.name ].join(".")

    private
      def writable?(member, schema) = any_row?(member, schema) { |row| @permissions.writable?(member, row) }

      def any_row?(member, schema, &allows)
        return allows.call(nil) unless member.by_row?(:if) || member.by_row?(:readonly)

        new_rows_of(schema).values.any?(&allows) || records_of(schema).any?(&allows)
      end

      # Maps each schema that such relations lead to, to a path there.
      def reach
        paths, queue = { @root => [] }, [ @root ]
        while (schema = queue.shift)
          schema.relations.select { |relation| yield(relation, schema) }.each do |relation|
            [ relation.schema, *relation.schema.subtypes ].each do |below|
              queue << below unless paths.key?(below)
              paths[below] ||= [ *paths[schema], relation.name, *(below.type_name unless below == relation.schema) ]
            end
          end
        end
        paths
      end
  end
end
