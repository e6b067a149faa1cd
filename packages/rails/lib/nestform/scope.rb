module Nestform
  # The records that a link may point at, and that may be edited through it.
  class Scope # :nodoc:
    def initialize(form, relation)
      @form, @relation = form, relation
    end

    # Those of these ids that are in it, each with its record. The ids are comparable ones.
    def find(model, ids)
      return {} if ids.empty?

      records = relation_for(model)
      records = records.where(model.primary_key => ids.uniq) unless picks_among_rows?(records)
      records = records.select(records.arel_table[Arel.star]) if records.select_values.any?
      Id.index(records.to_a.grep(model)).slice(*ids)
    end

    private
      # A condition would apply before these: the newest five clients with the id 1 always include client 1.
      def picks_among_rows?(records)
        records.limit_value || records.offset_value || records.group_values.any? || records.select_values.any?(String)
      end

      def relation_for(model)
        scope = @relation.options[:scope]
        return model.all if scope == :any

        found = scope.arity.zero? ? @form.instance_exec(&scope) : @form.instance_exec(model, &scope)
        return found.all if found.is_a?(ActiveRecord::Relation)

        raise ConfigurationError, "the scope of #{@relation.place} gave a #{found.class}. " \
          "Return a relation, such as #{model}.where(...) or #{model}.none."
      end
  end
end
