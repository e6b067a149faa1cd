module Nestform
  # The values that a field offers, each with its label.
  class Choices # :nodoc:
    # Those of its inclusion rules, or of its enum. Nil if it has neither.
    def self.default_for(field)
      return if field.list? || !field.takes_choices? || field.kind == :boolean

      values = field.rules.included || field.enum_values
      new(field, values.compact_blank.map { |value| [ nil, value ] }) if values
    end

    # As for Rails' `select`, `given` has values or [label, value] pairs, or is a hash from labels to values.
    def initialize(field, given)
      @field = field
      @pairs = given.map { |item| item.is_a?(Array) ? item.first(2) : [ nil, item ] } if given.is_a?(Enumerable)
      return if @pairs&.none? { |_, value| value.as_json.is_a?(Enumerable) }

      raise ConfigurationError, "the choices: of #{field.place} must be plain values, or [label, value] pairs. " \
        "For records, use pluck(:name, :code), or declare a belongs_to with a title:."
    end

    def as_json
      translated = Labels.of_values(@field)
      @pairs.map do |label, value|
        { "value" => json_of(value), "label" => (label || label_of(value, translated)).to_s }
      end
    end

    # Each item of a list must be among them. Whether there has to be one is for the model to say.
    def include?(value, also:)
      allowed = [ *@pairs.map { |_, each| json_of(each) }, *items_of(also) ].map { |each| comparable(each) }
      items_of(value).all? { |item| item.nil? || item == "" || allowed.include?(comparable(item)) }
    end

    private
      def json_of(value) = @field.values.json_of(value)

      def items_of(value) = value.is_a?(Array) ? value : [ value ]

      def comparable(value) = Cast.comparable(@field.kind, value)

      # "Donation Site" is text for people already, and :donation_site is not.
      def label_of(value, translated)
        text = value.to_s
        translated[text] || translated[text.parameterize(separator: "_")] ||
          (value.is_a?(Symbol) || @field.kind == :enum ? text.humanize : text)
      end
  end
end
