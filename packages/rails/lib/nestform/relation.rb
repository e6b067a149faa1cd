module Nestform
  # One association of a form. It may link to records by id, take nested rows, or as a belongs_to do both.
  class Relation # :nodoc:
    include Member

    class << self
      def check_options(place, macro, options)
        problem = option_problem(macro == :belongs_to || options[:ids], options)
        raise ConfigurationError, "#{place} #{problem}" if problem
      end

      private
        def option_problem(link, options)
          scope = options[:scope]
          has_scope = scope == :any || scope.is_a?(Proc)
          is_readonly = options[:readonly] && !options[:readonly].is_a?(Proc)
          if link && !is_readonly && !has_scope
            "links to records by id, so it must say which: scope: -> { context.current_user.records }, or scope: :any."
          elsif !link && (option = Options::OF_LINKS.find { |each| options[each] })
            "has a #{option}:, which is for links. Add ids: true, or take the #{option} out."
          elsif options[:search] && !options[:title]
            "has a search:, and nothing to show for what it finds. Add a title:, such as title: :name."
          elsif link && options[:position]
            "takes only ids, which have no position. Take out ids: or position:."
          elsif options[:movable] && (link || is_readonly)
            "has no rows of its own to write, so none can move. Take out movable:."
          end
        end
    end

    attr_reader :owner, :macro, :name, :model, :reflection, :options, :place

    def initialize(owner, macro, name, form, options)
      @owner, @macro, @name, @form, @options = owner, macro, name, form, options
      @model, @reflection = owner.model, owner.reflection(name)
      @place = "#{owner.label}.#{name}"
      actual = reflection.collection? ? :has_many : reflection.macro
      mistake "is a #{actual} in #{model}. Declare it as one." unless macro == actual
      check_movable if movable?
    end

    # The schema of its rows. It is looked up late, since forms may refer to each other.
    def schema
      @schema ||= (@form.is_a?(String) ? @form.constantize : @form).schema.tap { |found| check_schema(found) }
    end

    def many? = macro == :has_many

    def readable? = true

    def by_id? = macro == :belongs_to || !!options[:ids]

    def link? = writable? && by_id?

    def required?
      is_required_link = macro == :belongs_to && !reflection.options[:default] && rules.required_link?
      options.fetch(:required) { writable? && (rules.presence? || is_required_link) }
    end

    # The names that the model's rules and errors may know it by. Half of a composite key is not the link.
    def attribute_names = [ name, *(ids_key if by_id?) ]

    # Whether it takes nested attributes. A belongs_to does only if its form has something to write.
    def nested?
      return false if !writable? || options[:ids]

      macro != :belongs_to || schema.writable?
    end

    def owns_rows? = macro != :belongs_to && nested?

    # Whether the form of its rows leads back to the form that declares it.
    def circular? = schema.reachable.include?(@owner)

    # Whether each time round it can lead to more records than before. A lone `parent` only makes a chain.
    def branches? = circular? && (many? || @owner.relations.count { |each| each.circular? && !each.many? } > 1)

    def movable? = !!options[:movable]

    # Equal for the relations that subtypes inherit from one declaration. A row can move between those.
    def declaration_key = [ options.object_id, reflection, model.base_class ]

    # Whether its rows can move, or rows that they own.
    def leads_to_movable?(seen = Set[]) = movable? || (owns_rows? && schema.holds_movable?(seen))

    def position = options[:position]&.to_s

    def nested_key = "#{name}_attributes"

    def type_key = "#{name}_type"

    def ids_key
      return "#{name.singularize}_ids" if many?

      reflection.foreign_key.is_a?(Array) ? "#{name}_id" : reflection.foreign_key.to_s
    end

    # A link's key in a request, as a field's is its name.
    def key = ids_key

    # A link as a client would send it.
    def values_of(record)
      linked = rows_of(record)
      ids = linked.map { |each| Id.as_json(each.id) }
      type = reflection.polymorphic? ? { type_key => linked.first&.then { schema.for_record(_1).type_name } } : {}
      { ids_key => many? ? ids : ids.first, **type }
    end

    # Equal for two sets of values that link to the same records.
    def comparable(values)
      given = many? ? Array.wrap(values[ids_key]) : [ values[ids_key] ]
      ids = given.reject { |id| Id.absent?(id) }.to_set { |id| Id.comparable(id) }
      [ ids, (values[type_key].presence if reflection.polymorphic? && ids.any?) ]
    end

    def type_names = schema.subtypes.map(&:type_name).join(", ")

    def nested_options
      model.nested_attributes_options.fetch(name.to_sym) do
        way_out = macro == :belongs_to ? "make the attributes of its form readonly" : "say readonly: true in the form"
        mistake "needs this line in #{model}:\n\n  accepts_nested_attributes_for :#{name}" \
          "#{", allow_destroy: true" unless macro == :belongs_to}\n\nIf it is only to be shown, #{way_out}."
      end
    end

    def rejects_all_blank?
      nested_options[:reject_if] == ActiveRecord::NestedAttributes::ClassMethods::REJECT_ALL_BLANK_PROC
    end

    # Whether a new row that has nothing in it is dropped. A lambda is given one, as Rails' own form would send it. A
    # method is not, since its answer may depend on the parent.
    def rejects_blank_row?
      judge = nested_options[:reject_if]
      return false unless judge.is_a?(Proc)

      keys = schema.members.select { |member| member.is_a?(Field) || member.link? }.map(&:key)
      !!judge.call(keys.index_with { +"" }.with_indifferent_access)
    rescue StandardError
      false
    end

    # Others may share the record of a belongs_to, so a form never destroys it.
    def allow_destroy? = owns_rows? && nested_options[:allow_destroy]

    # Whether `link` leads from one of these rows back to its parent.
    def reversed_by?(link) = link.macro == :belongs_to && Array(link.reflection.foreign_key) == parent_columns

    # The columns of a row that point at its parent.
    def parent_columns = macro == :belongs_to || reflection.through_reflection ? [] : Array(reflection.foreign_key)

    # The table that a list of ids is stored in.
    def written_table
      return reflection.join_table if reflection.macro == :has_and_belongs_to_many

      (reflection.through_reflection || reflection).table_name
    end

    def parent_column = parent_columns.sole

    # Rails' preloader would apply a limit to the rows of all parents together, so such rows are loaded for each.
    def preload(records)
      return if records.empty?

      if limited?(records.first) then Preloading.one_by_one(records, name.to_sym)
      else Preloading.association(records, name.to_sym)
      end
      Preloading.pass_on_leniency(records) { |record| rows_of(record) }
    end

    # Whether the owner is linked to these records, and the association's own conditions leave one of them out.
    def hides?(owner, records)
      return false if records.empty? || reflection.chain.none?(&:scope) || !holds?(owner, records)

      (records - owner.association(name.to_sym).tap(&:reset_scope).scope.to_a).any?
    end

    # A new row that knows its parent, if there is one, and that the parent does not know.
    def blank_row(schema, parent)
      row_class(schema).new do |row|
        row.strict_loading!(false)
        parent.association(name.to_sym).initialize_attributes(row) if parent.is_a?(model) && parent_columns.any?
      end
    end

    # The association's own class may be a subclass of the one that its form is for.
    def row_class(schema)
      !reflection.polymorphic? && reflection.klass < schema.model ? reflection.klass : schema.model
    end

    def rows_of(record)
      return [] unless record

      association = record.association(name.to_sym)
      many? ? association.load_target : [ association.reader ].compact
    end

    private
      # It may not, if a reject_if has dropped its row.
      def holds?(owner, records)
        return (records - rows_of(owner)).empty? if many?

        key = Array(reflection.association_primary_key(records.first.class))
        Array(reflection.foreign_key).map { owner[_1] } == key.map { records.first[_1] }
      end

      def limited?(owner)
        return false if reflection.scope.nil? || reflection.polymorphic?

        scope = reflection.scope_for(reflection.klass.unscoped, owner)
        scope.limit_value || scope.offset_value
      end

      def check_schema(schema)
        if reflection.polymorphic?
          mistake "is polymorphic. Give it a block with `subtype` for each class." if schema.subtypes.empty?
        elsif !(schema.model && reflection.klass <= schema.model)
          mistake "holds #{reflection.klass}, which #{schema.label} is not for. Give it another form."
        end
        check_title(schema)
        return if position.nil? || schema.form.declarations.key?(position)

        mistake "has #{position} as its position. Add `attribute :#{position}` to #{schema.label}."
      end

      def check_title(schema)
        title = options[:title]
        return if title.nil? || title.is_a?(Proc)

        models = reflection.polymorphic? ? schema.subtypes.map(&:model) : [ reflection.klass ]
        lacking = models.each(&:define_attribute_methods).find { |each| !each.method_defined?(title) }
        mistake "has #{title} as its title, which is not a method of #{lacking}." if lacking
      end

      def check_movable
        unless parent_columns.one? && reflection.active_record_primary_key == model.primary_key
          mistake "is not held by one column with its parent's id, so its rows cannot move. Take out movable:."
        end
        return unless [ *reflection.klass.primary_key, *reflection.klass.readonly_attributes ].include?(parent_column)

        mistake "cannot move its rows, since #{parent_column} is part of their id or read-only. Take out movable:."
      end
  end
end
