require "bigdecimal/util"

module Nestform
  # The values of a column, or of a pair of methods: what kind they are, and what may be assigned.
  class ValueType # :nodoc:
    KINDS = %i[ string integer float decimal boolean date time datetime json ].freeze
    NUMBERS = %i[ integer float decimal ].freeze
    COLUMN_KINDS = { jsonb: :json, hstore: :json, timestamp: :datetime, timestamptz: :datetime, money: :decimal }.freeze

    # The kinds that JSON has no value for, and that a client sends as text.
    TEXTUAL = %i[ decimal date time datetime ].freeze

    attr_reader :kind, :name, :model, :column_name

    def initialize(field)
      @field, @name, @model, @column_name = field, field.name, field.model, field.column_name
      @type = model.try(:attribute_types)&.[](column_name) || ActiveModel::Type::Value.new
      @serializer = layers.find { |layer| layer.is_a?(ActiveRecord::Type::Serialized) }
      @column_type = layers.filter_map(&:type).last
      @declared = field.options[:type] || (:decimal if field.writable? && money?)
      @kind = @declared || infer_kind
    end

    def scale = layers.filter_map(&:scale).first

    def list? = !!@field.column.try(:array?)

    def preloads = {}

    def render(record) = json_of(record.public_send(name))

    # A store may hold "3" for an integer, and a method may give Money for a decimal.
    def json_of(value)
      json = value.as_json
      return json if @declared.nil? || list?

      is_cast = NUMBERS.include?(kind) || kind == :boolean || (kind == :string && structure?(json))
      is_cast ? Cast.call(kind, value).as_json : json
    rescue Field::Unacceptable
      json
    end

    alias as_sent render

    def comparable(value)
      list? && value.is_a?(Array) ? value.map { |item| Cast.comparable(kind, item) } : Cast.comparable(kind, value)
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
      list? ? value.nil? || (value.is_a?(Array) && value.all? { |item| item?(item) }) : item?(value)
    end

    # What to assign for a value that fits. `record` is nil for a new row.
    def accept(value, record)
      value = list? ? value&.map { |item| cast(item) } : cast(value)
      value = in_stored_form(value, record[column_name]) if record && serialized?
      storable?(value) ? value : raise(Field::Unacceptable)
    end

    # False for a value object: it is rendered as JSON from which its type cannot make it again.
    def round_trips?
      if (aggregation = model.try(:reflect_on_aggregation, name)) then aggregation.options.key?(:converter)
      elsif serialized? then ![ { "a" => 1 }, [ 1 ], "a" ].all? { |sample| of_wrong_class?(sample) }
      elsif kind == :json || list? || @type.class.name.to_s.start_with?("Active") then true
      else !structure?(@type.deserialize(NUMBERS.include?(kind) ? 1 : "1").as_json)
      end
    rescue StandardError
      # A type of the app's own may not know the sample, which says nothing of its real values.
      true
    end

    private
      # `serialize`, `encrypts` and `normalizes` each wrap a type in another.
      def layers
        @layers ||= Enumerator.produce(@type) { _1.is_a?(Delegator) ? _1.__getobj__ : _1.try(:cast_type) }
          .take_while(&:itself)
      end

      attr_reader :serializer, :column_type

      def serialized? = !serializer.nil?

      def money? = model.try(:monetized_attributes)&.key?(name)

      def infer_kind
        if model.try(:defined_enums)&.key?(column_name) then :enum
        elsif serialized? || (column_type.nil? && !@field.writable?) then :json
        else COLUMN_KINDS[column_type] || column_type.presence_in(KINDS) || :string
        end
      end

      def structure?(json) = json.is_a?(Hash) || json.is_a?(Array)

      def item?(value)
        case value
        when nil then true
        when String then Field.text?(value)
        when Numeric, true, false then %i[ string integer float decimal boolean enum json ].include?(kind)
        when Array then kind == :json && value.all? { |item| item?(item) }
        when Hash then kind == :json && value.all? { |key, item| item?(key) && item?(item) }
        end
      end

      # A column casts for itself. A method such as `password=` expects the strings of a form.
      def cast(value)
        return value unless @declared || (kind == :string && column_type.nil?)

        cast = Cast.call(kind, value)
        cast && TEXTUAL.include?(kind) && !takes_objects? ? value : cast
      end

      # A store's coder may refuse a Date, and a writer of the app's own parses text, as it does for Rails' forms.
      def takes_objects? = money? || model.instance_method("#{name}=").parameters == [ [ :req ] ]

      # YAML holds symbols and dates, which JSON does not. `{ theme: :dark, size: 1 }` keeps them when size is edited.
      def in_stored_form(json, stored)
        if json.is_a?(Hash) && stored.instance_of?(Hash) then with_stored_keys(json, stored)
        elsif json.is_a?(Array) && stored.is_a?(Array) then json.zip(stored).map { |pair| in_stored_form(*pair) }
        elsif !structure?(json) && stored.as_json == json then stored
        else json
        end
      end

      def with_stored_keys(json, stored)
        keys = stored.keys.index_by(&:to_s)
        symbols = stored.any? && stored.keys.all?(Symbol)
        json.to_h do |text, item|
          key = keys.fetch(text) { symbols ? text.to_sym : text }
          [ key, in_stored_form(item, stored[key]) ]
        end
      end

      # A coder that misses a key in the sample does take its class.
      def of_wrong_class?(sample)
        serializer.coder.dump(sample)
        false
      rescue StandardError => error
        error.is_a?(ActiveRecord::SerializationTypeMismatch) || (error.is_a?(NoMethodError) && error.receiver == sample)
      end

      def serializes?(value)
        serializer.coder.dump(value)
        true
      rescue StandardError
        false
      end

      def storable?(value)
        return value.nil? || serializes?(value) if serialized?

        @type.assert_valid_value(value)
        list? ? Array(value).all? { |item| in_range?(@type.subtype, item) } : in_range?(@type, value)
      rescue ArgumentError, FloatDomainError
        false
      end

      # Databases refuse NaN and infinity, or store them and Rails renders null.
      def in_range?(type, value)
        case kind
        when :date, :datetime then type.cast(value).try(:year).then { |year| year.nil? || year.between?(1, 9999) }
        when :float, :decimal then type.cast(value).then { |number| !number.is_a?(Numeric) || number.to_f.finite? }
        else type.serializable?(value)
        end
      end
  end
end
