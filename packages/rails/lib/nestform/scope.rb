module Nestform
  # The records that a link may point at, and that may be edited through it.
  class Scope # :nodoc:
    def initialize(form, relation)
      @form, @relation, @by_model = form, relation, {}
    end

    # Those of these ids that are in it, each with its record. The ids are comparable ones.
    def find(model, ids)
      return {} if ids.empty?

      records = relation_for(model)
      records = records.where(model.primary_key => ids.uniq) unless picks_among_rows?(records)
      Id.index(whole(records).to_a.grep(model)).slice(*ids)
    end

    def first(model, count)
      records = relation_for(model)
      holds?(records, model) ? whole(records).limit([ records.limit_value&.to_i, count ].compact.min).to_a : []
    end

    def ordered?(model) = relation_for(model).order_values.any?

    def preloads(model)
      records = relation_for(model)
      holds?(records, model) ? records.includes_values + records.preload_values + records.eager_load_values : []
    end

    # A relation of the same records, which stays within them whatever conditions and limit it is given. Nil if the
    # scope is of another class, as it may be for a polymorphic link.
    def narrowable(model)
      records = relation_for(model)
      return unless holds?(records, model)
      return whole(records) unless picks_among_rows?(records)

      confine(whole(records).except(:limit, :offset), model)
    end

    # Those of `others` that are in it.
    def confine(others, model) = others.where(others.primary_key => ids_in(relation_for(model)))

    private
      def holds?(records, model) = records.klass <= model || model <= records.klass

      def whole(records) = records.select_values.any? ? records.select(records.arel_table[Arel.star]) : records

      # Through a derived table, since MySQL allows no limit in a plain subquery. Rails has none for a composite key.
      def ids_in(records)
        return whole(records).map(&:id) if records.klass.composite_primary_key?

        table = records.arel_table
        records = records.select(table[Arel.star]) if records.select_values.empty?
        with_id = records.select(table[records.primary_key].as("nestform_id"))
        records.klass.base_class.unscoped.from(with_id, "nestform_scope").select("nestform_id")
      end

      # A condition would apply before these: the newest five clients with the id 1 always include client 1.
      def picks_among_rows?(records)
        records.limit_value || records.offset_value || records.group_values.any? || records.select_values.any?(String)
      end

      def relation_for(model) = @by_model[model] ||= run(model)

      def run(model)
        scope = @relation.options[:scope]
        return model.all if scope == :any

        found = scope.arity.zero? ? @form.instance_exec(&scope) : @form.instance_exec(model, &scope)
        return found.all if found.is_a?(ActiveRecord::Relation)

        raise ConfigurationError, "the scope of #{@relation.place} gave a #{found.class}. " \
          "Return a relation, such as #{model}.where(...) or #{model}.none."
      end
  end
end
