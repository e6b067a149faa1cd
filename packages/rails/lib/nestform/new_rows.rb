module Nestform
  # The blank records that stand for new rows, where a lambda asks about rows. There is one under each stored parent,
  # since a lambda may look at that, and one under a new parent.
  class NewRows # :nodoc:
    # `records` has the stored ones by schema, with the root's first.
    def initialize(permissions, records)
      @permissions = permissions
      @by_schema = {}
      @queue = records.to_a
      add_below(*@queue.shift) while @queue.any?
    end

    # By their relation and their parent's id: "prices 7", or "prices " under a new parent.
    def of(schema) = @by_schema.fetch(schema, {})

    private
      def add_below(schema, parents)
        schema.relations.select { |relation| relation.nested? && relation.schema.asks_rows? }.each do |relation|
          open = parents.select { |parent| @permissions.writable?(relation, parent) }
          [ relation.schema, *relation.schema.subtypes ].select(&:model).product(open) do |below, parent|
            add(below, relation, parent)
          end
        end
      end

      def add(schema, relation, parent)
        blanks = @by_schema[schema] ||= {}
        is_first = blanks.empty?
        blank = blanks["#{relation.name} #{Id.key(parent)}"] ||= relation.blank_row(schema, parent)
        @queue << [ schema, [ blank ] ] if is_first
      end
  end
end
