module Nestform
  # A form's declarations, checked against its model. The form of a polymorphic belongs_to has no model: its
  # subtypes do.
  class Schema # :nodoc:
    attr_reader :form, :model

    delegate :label, :subtype?, to: :form

    def initialize(form)
      @form = form
      @model = form.model_class
    end

    def members = @members ||= model ? form.declarations.values.map { |declaration| declaration.call(self) } : []

    def fields = @fields ||= members.grep(Field).tap { |all| check_stores(all.select(&:writable?)) }

    def relations = @relations ||= members.grep(Relation)

    def relation(name) = relations.find { |each| each.name == name }

    # The member whose input shows the errors on this attribute. The client finds an accessor in its store by itself.
    def member_known_as(name)
      members.find { |each| each.name == name } || members.find { |each| each.attribute_names.include?(name) } ||
        fields.find { |each| each.store? && each.column_name == Field.store_column(model, name) }
    end

    def subtypes = @subtypes ||= form.subtype_forms.map(&:schema).each { |subtype| check_subtype(subtype) }

    # The fields and links that a client both sees and writes.
    def editable = @editable ||= fields.select { |each| each.writable? && each.readable? } + relations.select(&:link?)

    # Whether the model is an Active Record one. Any other is an Active Model object, which has no rows.
    def table? = !model.nil? && model < ActiveRecord::Base

    def type_name = (model.name if subtype?)

    def root_key = model.model_name.param_key

    def lock_column = (model.locking_column if table? && model.locking_enabled?)

    def writable? = members.any?(&:writable?) || subtypes.any?(&:writable?)

    # This schema, and those of its subtypes and rows at any depth.
    def reachable = @reachable ||= reachable_through(&:itself)

    # Whether a lambda takes a row, here or below.
    def asks_rows? = reachable.any? { |schema| schema.members.any?(&:asks_rows?) }

    # A lambda such as `->(line) { line.item.locked? }` would otherwise make a query for each row.
    def preload_for_lambdas(records)
      relations.each { |relation| relation.preload(records) } if members.any?(&:asks_rows?)
    end

    # The connection pools of the databases that a save may write to.
    def pools
      @written ||= reachable_through(&:writable?).select(&:table?)
      @written.map { |schema| schema.model.connection_pool }.uniq
    end

    def holds_movable?(seen = Set[])
      return false unless seen.add?(self)

      relations.any? { |each| each.leads_to_movable?(seen) } || subtypes.any? { |each| each.holds_movable?(seen) }
    end

    # The nearest subtype that the record is of, or else this schema.
    def for_record(record) = for_model(record.class)

    def for_model(model)
      return self if subtypes.empty?

      fitting = subtypes.select { |subtype| model <= subtype.model }
      fitting.max_by { |subtype| subtype.model.ancestors.size } || self
    end

    # The schema that a client's `type` asks for, or nil. The name is only compared, never made into a constant.
    def for_type(name)
      return self if model && (name.blank? || subtypes.empty?)

      subtypes.find { |subtype| subtype.type_name == name }
    end

    def reflection(name)
      if model && !table?
        raise ConfigurationError, "#{label}.#{name} cannot be declared: #{model} is not an Active Record model, " \
          "so it has no rows or links. Use attributes."
      end

      model&.reflect_on_association(name) or
        raise ConfigurationError, "#{label}.#{name} is not an association of #{model || "a model"}. " \
          "Add it to the model, or take it out of the form."
    end

    def model_of(name) = reflection(name).then { |found| found.klass unless found.polymorphic? }

    private
      def reachable_through(&followed)
        found = [ self ]
        found.each do |schema|
          below = schema.subtypes + schema.relations.select(&followed).map(&:schema)
          found.concat(below.uniq - found)
        end
      end

      # Rails assigns a hash last, so the column would replace what its accessor has been given.
      def check_stores(written)
        accessor = written.find { |field| written.any? { |each| each.column_name == field.store_column } }
        return unless accessor

        raise ConfigurationError, "#{label} writes #{accessor.store_column} both whole and through #{accessor.name}. " \
          "Take one of them out, or say readonly: true."
      end

      def check_subtype(subtype)
        return if subtype.model <= (model || ActiveRecord::Base)

        raise ConfigurationError, "#{subtype.label} is not a subclass of #{model || "ActiveRecord::Base"}. " \
          "Take it out of the form."
      end
  end
end
