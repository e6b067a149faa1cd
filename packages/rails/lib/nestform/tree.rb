module Nestform
  # The saved rows that a record owns, as far down as any can move. A form may show one record in two places, so this
  # goes by id, and a record can have several parents.
  class Tree # :nodoc:
    Branch = Struct.new(:parent, :relation, :record)

    def initialize(permissions)
      form = permissions.form
      @root, @branches, @holders, @seen = form.record, [], {}, Set[]
      @permissions, @writable = permissions, Set[@root]
      level = [ [ @root, form.class.schema.for_record(@root) ] ]
      level = load_below(level) while level.any?
    end

    # The saved record with this id that can take the rows of this movable relation.
    def holder(relation, id) = @holders[[ relation.declaration_key, Id.comparable(id) ]]

    # Whether the person may write this list, and each one on the way to it.
    def writable?(relation, parent) = @writable.include?(parent) && @permissions.writable?(relation, parent)

    # `parents` maps a row's record and its association's reflection to a new parent.
    def reparent(parents)
      @branches.each do |branch|
        branch.parent = parents.fetch([ branch.record, branch.relation.reflection ], branch.parent)
      end
      @by_record = @by_parent = nil
    end

    # These two give a list for each level, and stop one past max_depth, so that they end in a cycle too.
    def levels_above(record) = levels_from(record, @by_record ||= @branches.group_by(&:record), &:parent)

    def levels_below(record) = levels_from(record, @by_parent ||= @branches.group_by(&:parent), &:record)

    private
      def load_below(level)
        unseen = level.uniq.select { |record, schema| record.persisted? && @seen.exclude?([ record, schema ]) }
        @seen.merge(unseen)
        unseen.group_by(&:last).flat_map do |schema, places|
          relations = schema.relations.select(&:leads_to_movable?)
          relations.flat_map { |relation| load_rows(relation, places.map(&:first)) }
        end
      end

      def load_rows(relation, parents)
        relation.preload(parents)
        parents.flat_map do |parent|
          @holders[[ relation.declaration_key, Id.comparable(parent.id) ]] ||= parent if relation.movable?
          @writable.merge(relation.rows_of(parent)) if writable?(relation, parent)
          (relation.rows_of(parent) - [ @root ]).map do |record|
            @branches << Branch.new(parent, relation, record)
            [ record, relation.schema.for_record(record) ]
          end
        end
      end

      def levels_from(record, branches, &far_end)
        levels = [ [ record ] ]
        until levels.last.empty? || levels.size > Nestform.config.max_depth + 1
          levels << levels.last.flat_map { |each| branches.fetch(each, []).map(&far_end) }.uniq
        end
        levels.drop(1).select(&:any?)
      end
  end
end
