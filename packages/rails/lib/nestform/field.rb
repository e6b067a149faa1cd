module Nestform
  # One attribute of a form, checked against its model. Its `values` read and write it: they are a ValueType, RichText
  # or Attachments.
  class Field # :nodoc:
    include Member

    OPTIONS = %i[ create_only write_only sensitive type choices ].freeze

    # The value has the right shape, but the model would raise on it: an unknown enum value, or a number out of range.
    class Unacceptable < StandardError; end

    # The model's value would not come back from a client as it went.
    class Unsupported < ConfigurationError; end

    # PostgreSQL cannot store a null byte.
    def self.text?(string) = string.valid_encoding? && !string.include?("\0")

    # For a store's accessor. It is named for its key, with or without a prefix and a suffix.
    def self.store_column(model, name)
      return if model.columns_hash.key?(name)

      model.stored_attributes.find { |_, keys| keys.any? { |key| "_#{name}_".include?("_#{key}_") } }&.first&.to_s
    end

    attr_reader :owner, :name, :model, :options, :values, :place

    # `kind` is one of ValueType::KINDS, or :enum, :rich_text, :file or :attachments.
    delegate :kind, :list?, :preloads, :from_form_data, :accept, to: :values

    def initialize(schema, name, options)
      @owner, @name, @model, @options = schema, name, schema.model, options
      @place, @table = "#{schema.label}.#{name}", schema.table?
      check_declaration
      @values = choose_values
      check_round_trip if writable? && readable?
      mistake "holds files or rich text, which have no choices:." if options[:choices] && !takes_choices?
      LogFilter.hide_column(store_column || column_name) if options[:write_only] || options[:sensitive]
    end

    def key = name

    def column_name = @column_name ||= model.try(:attribute_aliases)&.[](name) || name

    def column = (model.columns_hash[column_name] if @table)

    # Declared by `attribute` in a model that has no such column, so that the database holds no value for it.
    def virtual? = @table && column.nil? && model.attribute_types.key?(column_name)

    def readable? = !options[:write_only]

    def required? = options.fetch(:required) { writable? && readable? && rules.presence? }

    # The names that the model's rules and errors may know it by.
    def attribute_names = [ name, column_name ].uniq

    def secret? = !readable? || !!options[:sensitive] || encrypted?

    # The default that the generated class has. That goes to every visitor's browser.
    def public_default = (constant_default if writable? && !secret?)

    # A proc or a time would differ from run to run, and the server applies it anyway.
    def constant_default
      attribute = model.try(:_default_attributes)&.[](column_name)
      return if attribute.nil? || kind.in?(%i[ date time datetime ])
      return if attribute.instance_variable_get(:@user_provided_value).is_a?(Proc)

      attribute.dup.value&.then { |value| values.json_of(value) }
    end

    def takes_choices? = values.is_a?(ValueType)

    def enum_values = (model.defined_enums.fetch(column_name).keys if kind == :enum)

    # Only where the generated class cannot tell.
    def default_input = (:textarea if kind == :string && !list? && column&.type == :text && !encrypted?)

    def create_only? = options[:create_only] || (@table && model.readonly_attributes.include?(column_name))

    def encrypted? = !!model.try(:encrypted_attributes)&.include?(column_name.to_sym)

    # Whether other attributes are kept in this column, by `store` or `store_accessor`.
    def store? = @table && model.stored_attributes.key?(column_name.to_sym)

    def store_column = (Field.store_column(model, name) if @table && column.nil?)

    def fits?(value) = values.fits?(value) && (!store? || value.nil? || value.is_a?(Hash))

    # Its value, as a client would send it.
    def values_of(record) = { name => values.as_sent(record) }

    # The database's, where the action or an after_initialize has assigned another. A client may have seen either.
    def values_replaced_in(record)
      return unless column && record.attribute_changed?(column_name)

      { name => values.json_of(record.attribute_in_database(column_name)) }
    end

    # Equal for two sets of values that say the same of this field, however each spells it.
    def comparable(given) = values.comparable(given[name])

    private
      def choose_values
        return ValueType.new(self) if options[:type] || !@table

        if (attachment = model.try(:reflect_on_attachment, name)) then Attachments.new(name, attachment.macro)
        elsif model.reflect_on_association("rich_text_#{name}") then RichText.new(name)
        else ValueType.new(self)
        end
      end

      def check_declaration
        if options[:type] && ValueType::KINDS.exclude?(options[:type])
          mistake "has the type #{options[:type].inspect}. Choose from #{ValueType::KINDS.join(", ")}."
        end
        if [ "id", model.try(:locking_column) ].include?(name)
          mistake "is part of every form that has one. Leave it out."
        end
        check_against_associations if @table
        check_methods
      end

      def check_methods
        lacks_writer = writable? && !defines?("#{name}=")
        mistake "has no writer in #{model}. Check the name, or say readonly: true." if lacks_writer
        mistake "is not a method of #{model}. Add it, or say write_only: true." if readable? && !defines?(name)
      end

      def check_against_associations
        mistake "is an association. Use has_many, has_one or belongs_to." if model.reflect_on_association(name)
        model.define_attribute_methods
        return unless writable? && defines?("#{name}=")

        mistake "would let a client choose any class. Use `subtype`." if column_name == model.inheritance_column
        association = model.reflect_on_all_associations.find { |each| writers_of(each).include?(column_name) }
        return unless association

        mistake "would write #{association.name} unchecked. Declare `#{association.macro} :#{association.name}` " \
          "in its place, or say readonly: true."
      end

      def writers_of(reflection)
        links = reflection.belongs_to? ? [ *reflection.foreign_key, reflection.foreign_type ] : []
        ids = "#{reflection.name.to_s.singularize}_ids" if reflection.collection?
        [ *links, *ids, "#{reflection.name}_attributes" ]
      end

      def check_round_trip
        return if options[:type] || values.round_trips?

        raise Unsupported, "#{@place} holds an object that a client cannot send back. Give #{model} a reader and a " \
          "writer of plain values, and declare that with type:. Or say readonly: true."
      end

      def defines?(method) = model.method_defined?(method)
  end
end
