module Nestform
  # What a member is called, in the current locale.
  module Labels # :nodoc:
    class << self
      def of(member) = given(member, :label) || (member.is_a?(Field) ? of_field(member) : of_relation(member))

      def hint_of(member)
        given(member, :hint) || lookup(member) { |model, name| hint_keys(model, name) }.grep(String).first
      end

      # What one row of a list is called: "Line item", as in "Line item 2".
      def of_row(relation, schema)
        singular = relation.name.singularize
        untranslated = (given(relation, :label) || relation.name.humanize).singularize
        model = schema.model.model_name
        # A subtask is a Task, and its model's name does only where that is all that the language has.
        is_named_by_model = schema.subtype? || model.element == singular || translated?(relation)
        default = is_named_by_model ? model.human(default: schema.subtype? ? model.human : untranslated) : untranslated
        relation.model.human_attribute_name(singular, default:)
      end

      # The translations of a field's values, by value.
      def of_values(field)
        found = lookup(field) { |model, name| value_keys(model, name) }.grep(Hash)
        found.reverse.reduce({}, :merge).select { |_, label| label.is_a?(String) }.stringify_keys
      end

      private
        def given(member, option) = member.options[option].then { _1.is_a?(Symbol) ? I18n.t(_1) : _1.presence }

        def of_field(field) = field.model.human_attribute_name(field.name)

        # A locale file often names a link by its foreign key.
        def of_relation(relation)
          model, default = relation.model, relation.name.humanize
          default = model.human_attribute_name(relation.ids_key, default:) if relation.by_id?
          model.human_attribute_name(relation.name, default:, count: relation.many? ? 2 : 1)
        end

        def translated?(relation) = !relation.options[:label] && of_relation(relation) != relation.name.humanize

        def hint_keys(model, name) = [ "helpers.hint.#{model}.#{name}", "simple_form.hints.#{model}.#{name}" ]

        # The first is Rails' own, and the others are where apps and their gems have them already.
        def value_keys(model, name)
          [
            "%{scope}.attributes.#{model}/#{name}", "%{scope}.attributes.#{model}.#{name.pluralize}",
            "%{scope}.enums.#{model}.#{name}", "enums.#{model}.#{name}", "simple_form.options.#{model}.#{name}"
          ]
        end

        # The nearest class comes first.
        def lookup(member)
          model = member.model
          keys = model.lookup_ancestors.flat_map { |each| yield(each.model_name.i18n_key, member.name) }
          keys.map { |key| I18n.t(key.sub("%{scope}", model.i18n_scope.to_s), default: nil) }
        end
    end
  end
end
