module Nestform
  # One attribute of a form: how it is rendered, and what may be assigned to it.
  class Field # :nodoc:
    OPTIONS = %i[ readonly create_only write_only sensitive required type ].freeze
    TYPES = %i[ string integer float decimal boolean date time datetime json ].freeze
    COLUMN_TYPES = { jsonb: :json, hstore: :json, timestamp: :datetime, timestamptz: :datetime, money: :decimal }.freeze
    ATTACHMENTS = { has_one_attached: :file, has_many_attached: :attachments }.freeze

    # The value has the right shape, but the model would raise on it: an unknown enum value, or a number out of range.
    class Unacceptable < StandardError; end

    # PostgreSQL cannot store a null byte.
    def self.text?(string) = string.valid_encoding? && !string.include?("\0")

    # `kind` is one of TYPES, or :enum, :rich_text, :file or :attachments.
    attr_reader :name, :model, :options, :kind

    def initialize(schema, name, options)
      @name, @model, @options = name, schema.model, options
      @place = "#{schema.label}.#{name}"
      @kind = options[:type] || infer_kind
      check_declaration
    end

    def column_name = model.attribute_aliases.fetch(name, name)

    def type = @type ||= model.type_for_attribute(column_name)

    def writable? = !options[:readonly]

    def readable? = !options[:write_only]

    def create_only? = options[:create_only] || model.readonly_attributes.include?(column_name)

    def list? = kind == :attachments || model.columns_hash[column_name].try(:array?)

    # Whether other attributes are kept in this column, by `store` or `store_accessor`.
    def store? = model.stored_attributes.key?(column_name.to_sym)

    # An accessor is named for its key, with or without a prefix and a suffix.
    def stores?(other)
      keys = model.stored_attributes.fetch(column_name.to_sym)
      model.columns_hash.exclude?(other.column_name) && keys.any? { |key| "_#{other.name}_".include?("_#{key}_") }
    end

    def preloads
      case kind
      when :file then { "#{name}_attachment": :blob }
      when :attachments then { "#{name}_attachments": :blob }
      when :rich_text then :"rich_text_#{name}"
      end
    end

    def render(record)
      case kind
      when :file then record.public_send("#{name}_attachment")&.then { |attachment| render_file(attachment.blob) }
      when :attachments then render_files(record.public_send("#{name}_attachments"))
      when :rich_text then record.public_send("rich_text_#{name}")&.body&.to_trix_html
      else record.public_send(name).as_json
      end
    end

    # Form data has no null and no empty list, so the client sends "" and [""]. Rails casts those only for scalars.
    def from_form_data(value)
      return value unless list? || kind == :json

      case value
      when "" then nil
      when [ "" ] then []
      else value
      end
    end

    def fits?(value)
      return false if store? && !(value.nil? || value.is_a?(Hash))
      return item?(value) unless list?

      value.nil? || (value.is_a?(Array) && value.all? { |item| item?(item) })
    end

    # What to assign for a value that fits.
    def accept(value)
      case kind
      when :file then attachable(value)
      when :attachments then Array(value).filter_map { |item| attachable(item) }
      # Rails does not take a nil for a change, and so would not save a nested row for it.
      when :rich_text then value.to_s
      else storable?(value) ? as_given_to_writer(value) : raise(Unacceptable)
      end
    end

    private
      def infer_kind
        if (attachment = model.try(:reflect_on_attachment, name)) then ATTACHMENTS.fetch(attachment.macro)
        elsif model.reflect_on_association("rich_text_#{name}") then :rich_text
        elsif model.defined_enums.key?(column_name) then :enum
        elsif type.is_a?(ActiveRecord::Type::Serialized) then :json
        elsif type.type.nil? && !writable? then :json
        else COLUMN_TYPES[type.type] || type.type.presence_in(TYPES) || :string
        end
      end

      def item?(value)
        case value
        when nil then true
        when String then Field.text?(value)
        when Numeric, true, false then %i[ string integer float decimal boolean enum json ].include?(kind)
        when Array then kind == :json && value.all? { |item| item?(item) }
        when Hash then kind == :json && value.all? { |key, item| item?(key) && item?(item) }
        when ActionDispatch::Http::UploadedFile then ATTACHMENTS.value?(kind)
        end
      end

      def storable?(value)
        type.assert_valid_value(value)
        list? ? Array(value).all? { |item| in_range?(type.subtype, item) } : in_range?(type, value)
      rescue ArgumentError, ActiveRecord::SerializationTypeMismatch
        false
      end

      # No column casts for a method such as `password=`, which expects the strings of a form.
      def as_given_to_writer(value) = kind == :string && type.type.nil? ? value&.to_s : value

      def in_range?(type, value)
        return type.serializable?(value) unless kind == :date || kind == :datetime

        year = type.cast(value).try(:year)
        year.nil? || year.between?(1, 9999)
      end

      def attachable(value)
        return value unless value.is_a?(String)
        return if value.empty?

        ActiveStorage::Blob.find_signed(value) || raise(Unacceptable)
      end

      def render_files(attachments) = attachments.sort_by { |each| each.id || 0 }.map { |each| render_file(each.blob) }

      def render_file(blob)
        url = Rails.application.routes.url_helpers.rails_blob_path(blob, only_path: true)
        { "signed_id" => blob.signed_id, "url" => url, "name" => blob.filename.to_s }
      end

      def check_declaration
        if options[:type] && TYPES.exclude?(kind)
          mistake "has the type #{kind.inspect}. Choose from #{TYPES.join(", ")}."
        end
        mistake "is part of every form that has one. Leave it out." if [ "id", model.locking_column ].include?(name)
        mistake "is an association. Use has_many, has_one or belongs_to." if model.reflect_on_association(name)

        model.define_attribute_methods
        check_writer if writable?
        mistake "is not a method of #{model}. Add it, or say write_only: true." if readable? && !defines?(name)
      end

      def check_writer
        mistake "has no writer in #{model}. Check the name, or say readonly: true." unless defines?("#{name}=")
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

      def defines?(method) = model.method_defined?(method)

      def mistake(message) = raise(ConfigurationError, "#{@place} #{message}")
  end
end
