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

        def declaration(field, schema)
          options = options(field).merge({ when: Conditions.source(field, schema) }.compact)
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
            flags.select { |_, on| on }.merge({ default: default(field), wireName: wire_name(field.name) }.compact)
          end

          # The client cannot check the presence of a value that it never sees, or that this person cannot set.
          def required?(field)
            has_hidden_default = secret?(field) && !constant_default(field).nil? && !field.options[:required]
            field.required? && !field.restricted? && !has_hidden_default
          end

          # The classes go to every visitor's browser.
          def secret?(field) = !field.readable? || field.options[:sensitive] || field.encrypted?

          def default(field) = (constant_default(field) if field.writable? && !secret?(field))

          # A proc or a time would differ from run to run, and the server applies it anyway.
          def constant_default(field)
            attribute = field.model.try(:_default_attributes)&.[](field.column_name)
            return if attribute.nil? || field.kind.in?(%i[ date time datetime ])
            return if attribute.instance_variable_get(:@user_provided_value).is_a?(Proc)

            attribute.dup.value&.then { |value| field.values.json_of(value) }
          end
      end
    end
  end
end
