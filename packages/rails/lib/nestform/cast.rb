module Nestform
  # Reads a value as one of ValueType::KINDS. Rails' own types would read "abc" as 0, and these refuse it.
  module Cast # :nodoc:
    BOOLEAN = ActiveModel::Type::Boolean.new
    DATE = ActiveModel::Type::Date.new
    TIME_OF_DAY = /(\d\d?):(\d\d)(?::(\d\d))?/

    class << self
      def call(kind, value)
        return value if kind == :json || kind == :enum
        return value&.to_s if kind == :string
        return if value.nil? || (value.is_a?(String) && value.blank?)

        read(kind, value).tap { |cast| raise Field::Unacceptable if cast.nil? }
      rescue ArgumentError, RangeError
        raise Field::Unacceptable
      end

      # Equal for the spellings of one value that a client and Rails use: "1.50" and 1.5, or a time in two zones.
      def comparable(kind, value)
        return as_javascript_reads(value) if kind == :json || value.is_a?(Hash) || value.is_a?(Array)

        case kind
        # JavaScript reads 2.0 as 2, and form data turns each line break into CR LF.
        when :string, :enum then value.is_a?(Float) ? value.to_s.delete_suffix(".0") : value.to_s.gsub("\r\n", "\n")
        when :integer then as_javascript_reads(call(kind, value))
        when :time then value.to_s.match(TIME_OF_DAY)&.captures&.map(&:to_i)
        when :datetime then call(kind, value)&.to_r&.floor(3)
        else call(kind, value)
        end
      rescue Field::Unacceptable
        value
      end

      private
        def read(kind, value)
          case kind
          when :boolean then BOOLEAN.cast(value)
          when :decimal then number(value)
          when :float then number(value)&.to_f
          when :integer then number(value)&.then { |number| number.to_i if number.frac.zero? }
          when :date then DATE.cast(value.to_s)
          when :datetime then Time.zone.parse(value.to_s)
          when :time then Time.zone.parse(value.to_s, Time.zone.local(2000))
          end
        end

        # Money has a `to_d`. A float's would drop its 17th digit.
        def number(value)
          value = value.to_s if value.is_a?(Float)
          number = value.is_a?(String) ? BigDecimal(value, exception: false) : value.try(:to_d)
          number if number&.to_f&.finite?
        end

        # JavaScript has only floats, and rounds an integer beyond 2^53.
        def as_javascript_reads(json)
          case json
          when Hash then json.transform_values { |item| as_javascript_reads(item) }
          when Array then json.map { |item| as_javascript_reads(item) }
          when Numeric then json.to_f
          else json
          end
        end
    end
  end
end
