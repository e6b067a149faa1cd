module Nestform
  # The parts of a form that one person can reach, through its stored rows or through new ones. A description shows
  # these, and a search serves no others.
  class Outline # :nodoc:
    # `records` has the rendered ones by schema. Without them, it finds what the root and new rows lead to.
    def initialize(permissions, records = {})
      @permissions, @record = permissions, permissions.form.record
      @root = permissions.form.class.schema.for_record(@record)
      @records = { @root => [ @record ], **records }
      @blanks = {}
      @paths = reach { |relation, schema| relation.nested? && writable?(relation, schema) }
      @schemas = reach { |relation, schema| shown?(relation, schema) }.keys
    end

    # The root's comes first.
    attr_reader :schemas

    def records_of(schema) = @records.fetch(schema, [])

    # What stands for a new row. Nil where there can be none.
    def blank_of(schema) = @blanks[schema]

    def shown?(member, schema) = any_row?(member, schema) { |row| @permissions.shown?(member, row) }

    # Whether the person can pick a record for this link somewhere, and so may see what there is to pick.
    def offers?(link, schema) = !!link.options[:title] && @paths.key?(schema) && writable?(link, schema)

    # "line_items.item", or with a subtype "blocks.PhotoBlock.album".
    def path_of(link, schema) = [ *@paths.fetch(schema), link.name ].join(".")

    private
      def writable?(member, schema) = any_row?(member, schema) { |row| @permissions.writable?(member, row) }

      def any_row?(member, schema, &allows)
        return allows.call(nil) unless member.by_row?(:if) || member.by_row?(:readonly)

        [ @blanks[schema], *records_of(schema) ].compact.any?(&allows)
      end

      # Maps each schema that such relations lead to, to a path there.
      def reach
        paths, queue = { @root => [] }, [ @root ]
        while (schema = queue.shift)
          schema.relations.select { |relation| yield(relation, schema) }.each do |relation|
            [ relation.schema, *relation.schema.subtypes ].each do |below|
              # With `form: self`, the root's schema gets its blank row late, and that may lead further.
              queue << below if add_blank(below, relation, schema) | !paths.key?(below)
              paths[below] ||= [ *paths[schema], relation.name, *(below.type_name unless below == relation.schema) ]
            end
          end
        end
        paths
      end

      def add_blank(schema, relation, above)
        return false if @blanks.key?(schema) || !schema.model || !relation.nested? || !schema.asks_rows?

        @blanks[schema] = relation.blank_row(schema, above == @root ? @record : @blanks[above])
        true
      end
  end
end
