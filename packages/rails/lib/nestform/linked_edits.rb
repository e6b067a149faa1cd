module Nestform
  # A record outside a link's scope may stay linked, and may not be edited through that link.
  class LinkedEdits # :nodoc:
    def self.check(form, rows) = new(form, rows).check

    def initialize(form, rows)
      @form, @rows = form, rows
    end

    def check
      edits = Edits.new(@rows)
      refused, untouched = outside_scope.partition { |row| edits.in_row?(row) }
      raise Refusal.invalid(refused.map { |row| row.list_error(Messages.error(:outside_scope)) }) if refused.any?

      # A client that sends whole rows sends this one too.
      untouched.each { |row| row.parent.attributes.delete(row.relation.nested_key) }
    end

    private
      def outside_scope
        linked = @rows.select { |row| row.relation&.macro == :belongs_to && !row.new? }
        linked.group_by { |row| [ row.relation, model_of(row) ] }.flat_map do |(relation, model), rows|
          ids = rows.index_with { |row| Id.comparable(row.record.id) }
          allowed = Scope.new(@form, relation).find(model, ids.values)
          rows.select { |row| allowed[ids[row]].nil? || allowed[ids[row]].readonly? }
        end
      end

      def model_of(row) = row.relation.reflection.polymorphic? ? row.schema.model : row.relation.reflection.klass
  end
end
