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
        return schema.model.model_name.human if schema.subtype?

        singular, plural = relation.name.singularize, of(relation)
        one = translate(relation.model, relation.name, plural) unless relation.options[:label]
        return one if one && one != plural

        # A subtask is a Task. That name is better than none only in another language.
        is_named_by_model = schema.model.model_name.element == singular || (one && plural != relation.name.humanize)
        default = is_named_by_model ? schema.model.model_name.human(default: plural.singularize) : plural.singularize
        translate(relation.model, singular, default)
      end

      # The translations of a field's values, by value.
      def of_values(field)
        found = lookup(field) { |model, name| value_keys(model, name) }.grep(Hash)
        found.reverse.reduce({}, :merge).select { |_, label| label.is_a?(String) }.stringify_keys
      end

      private
        def given(member, option) = member.options[option].then { _1.is_a?(Symbol) ? I18n.t(_1) : _1.presence }

        def of_field(field) = translate(field.model, field.name, field.name.humanize)

        # A locale file often names a link only by its foreign key, or by the model that it points at.
        def of_relation(relation)
          model, default = relation.model, relation.name.humanize
          linked = relation.schema.model&.model_name
          default = linked.human(default:) if linked&.element == relation.name
          default = translate(model, relation.ids_key, default) if relation.by_id?
          translate(model, relation.name, default, count: relation.many? ? 2 : 1)
        end

        # The key may hold something else than a name, such as the labels of an enum's values.
        def translate(model, name, default, count: 1)
          model.human_attribute_name(name, default:, count:)
        rescue I18n::InvalidPluralizationData
          default
        end

        def hint_keys(model, name) = [ "helpers.hint.#{model}.#{name}", "simple_form.hints.#{model}.#{name}" ]

        # The first is Rails' own, and the others are where apps and their gems have them already.
        def value_keys(model, name)
          [
            "%{scope}.attributes.#{model}/#{name}", "%{scope}.attributes.#{model}.#{name.pluralize}",
            "%{scope}.attributes.#{model}.#{name}", "%{scope}.enums.#{model}.#{name}", "enums.#{model}.#{name}",
            "simple_form.options.#{model}.#{name}"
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
