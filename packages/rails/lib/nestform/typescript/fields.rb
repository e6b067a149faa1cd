module Nestform
  class TypeScript
    # The declaration of a field: `field.decimal({ scale: 2, required: true })`.
    module Fields
      # The members of Model and of every object, which a class cannot declare.
      RESERVED = %w[
        beforeTypeCast beginSave changes cid clone conflicts constructor destroy duplicate errors get id isChanged
        isDirty isNew isReadonly isSaving isValid markReadonly markSaved merge parentModel previousChanges reload
        resetField save saveState set setErrors then toFormData toJSON transaction undo validate
        hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
      ].freeze

      class << self
        # Not `camelize`, whose result depends on the app's acronyms.
        def property(name)
          camel = name.delete_suffix("?").gsub(/(?<=[^_])_([a-z\d])/) { $1.upcase }
          RESERVED.include?(camel) ? "#{camel}Value" : camel
        end

        # Nil where the client would arrive at the name by itself.
        def wire_name(name)
          name unless property(name).gsub(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/, "_").downcase == name
        end

        def declaration(field)
          options = options(field).merge({ when: Conditions.source(field) }.compact)
          return type(field, **options) if !field.list? || field.kind == :attachments

          Code.call("field.array", type(field), **options)
        end

        private
          def type(field, **options)
            values = [ field.enum_values ] if field.kind == :enum
            scale = field.values.scale if field.kind == :decimal
            name = field.kind == :rich_text ? "richText" : field.kind
            name = "json<unknown>" if field.kind == :json && options.key?(:default)
            Code.call("field.#{name}", *values, **{ scale: }.compact, **options)
          end

          def options(field)
            flags = {
              required: required?(field), readonly: !field.writable?, createOnly: field.writable? && field.create_only?,
              writeOnly: !field.readable?, sensitive: field.options[:sensitive]
            }
            values = { default: field.public_default, wireName: wire_name(field.name) }
            flags.select { |_, on| on }.merge(values.compact)
          end

          # The client cannot check the presence of a value that it never sees, or that this person cannot set.
          def required?(field)
            has_hidden_default = field.secret? && !field.constant_default.nil? && !field.options[:required]
            field.required? && !field.restricted? && !has_hidden_default
          end
      end
    end
  end
end
