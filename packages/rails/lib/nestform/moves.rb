module Nestform
  # The saved rows that a request sends under one parent with the id of another.
  class Moves # :nodoc:
    Move = Struct.new(:row, :from, :to) do
      delegate :record, :relation, to: :row

      def list_of(parent) = parent.association(relation.name.to_sym)

      def refuse(problem, status) = row.refuse(relation.parent_column, problem, status:)
    end

    # Rails validates and saves a parent that gains or destroys a row. One that a row has left needs the same.
    module Vacated
      def changed_for_autosave? = true
    end

    # For a moved row's belongs_to. A counter_cache raises the old parent's lock_version in the database only, and
    # that parent's own save may come later in the request.
    module Recounted
      attr_writer :old_parent

      def decrement_counters_before_last_save
        super
        column = @old_parent.class.locking_column
        @old_parent[column] += 1
        @old_parent.clear_attribute_changes([ column ])
      end
    end

    # Finds each new parent, and puts its id among the row's attributes. `rows` are all of the request's.
    def initialize(permissions, rows)
      @rows_as_sent = {}.compare_by_identity
      moving = rows.select(&:new_parent_id)
      if moving.any?
        @tree = Tree.new(permissions)
        @dropped = rows.filter_map(&:dropped_record).to_set
      end
      @moves = moving.map { |row| plan(row) }
    end

    # Once the attributes are assigned, puts each row in its new parent's list. Validations and callbacks then see the
    # lists as they will be, and Rails saves from the top of the new tree down.
    def make
      # A reject_if may have kept a row from getting its new key. Only the other moves are checked and made.
      moves = @moves.select { |move| move.record[move.relation.parent_column] == move.to.id }
      return if moves.empty?

      @tree.reparent(moves.to_h { |move| [ [ move.record, move.relation.reflection ], move.to ] })
      moves.each { |move| check(move) }
      moves.group_by { |move| move.list_of(move.from) }.each { |list, leaving| transfer(list, leaving) }
    end

    # A client knows a row by its place in the request, so that is where its errors go.
    def rows_as_sent(association) = @rows_as_sent.fetch(association) { association.target }

    private
      def plan(row)
        move = Move.new(row, row.parent.record, @tree.holder(row.relation, row.new_parent_id))
        unless @tree.holder(row.relation, move.from.id)
          move.refuse "would move a row of a record that is only linked. Move it in that record's own form.", 400
        end
        move.refuse "is #{row.new_parent_id}, which is not a parent in this record. Reload it.", 404 unless move.to
        unless @tree.writable?(row.relation, move.to)
          raise Refusal.invalid([ row.list_error(Messages.error(:forbidden)) ])
        end

        row.attributes[row.relation.parent_column] = move.to.id
        move
      end

      def check(move)
        record, limit = move.record, Nestform.config.max_depth
        above = @tree.levels_above(record)
        move.refuse "would put the row inside itself. Reload the record.", 409 if above.flatten.include?(record)

        if @dropped.intersect?([ record, above, move.from, @tree.levels_above(move.from) ].flatten)
          move.refuse "moves a row into or out of what this request removes. Save the move first.", 400
        end
        return if above.size + @tree.levels_below(record).size <= limit

        move.refuse "would put rows more than #{limit} levels deep. Raise config.nestform.max_depth.", 413
      end

      def transfer(list, leaving)
        remember_as_sent(list)
        list.target -= leaving.map(&:record)
        list.owner.extend(Vacated)

        leaving.each do |move|
          destination = move.list_of(move.to)
          remember_as_sent(destination)
          destination.add_to_target(move.record, skip_callbacks: true)
          follow_counters(move) if move.from.class.locking_enabled?
        end
      end

      def follow_counters(move)
        move.record.class.reflect_on_all_associations(:belongs_to).each do |link|
          next unless link.counter_cache_column && link.foreign_key.to_s == move.relation.parent_column.to_s

          move.record.association(link.name).extend(Recounted).old_parent = move.from
        end
      end

      def remember_as_sent(list) = @rows_as_sent[list] ||= list.target.dup
  end
end
