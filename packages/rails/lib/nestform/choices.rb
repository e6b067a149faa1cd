module Nestform
  # The values that a field offers, each with its label.
  class Choices # :nodoc:
    class Unlisted < StandardError; end

    class << self
      # Those of its inclusion rules, or of its enum. The rule on an invitation's code must not give the codes away.
      def default_for(field)
        return if field.list? || !field.takes_choices? || field.kind == :boolean

        values = (field.rules.allowed_values unless field.secret?) || field.enum_values
        new(field, values.compact_blank) if values&.all? { |value| plain?(value) }
      end

      def plain?(value) = !value.as_json.is_a?(Enumerable)
    end

    # As for Rails' `select`, `given` has values or [label, value] pairs, or is a hash from labels to values.
    def initialize(field, given)
      @field = field
      @pairs = given.map { |item| item.is_a?(Array) ? item.first(2) : [ nil, item ] } if given.is_a?(Enumerable)
      return if @pairs&.all? { |_, value| Choices.plain?(value) }

      raise ConfigurationError, "the choices: of #{field.place} must be plain values, or [label, value] pairs. " \
        "For records, use pluck(:name, :code), or declare a belongs_to with a title:."
    end

    def as_json
      translated = Labels.of_values(@field)
      @pairs.map do |label, value|
        { "value" => json_of(value), "label" => (label || label_of(value, translated)).to_s }
      end
    end

    # Gives the choice's own spelling of a value, or of each in a list: a column would read "100e-1" as 100, and not as
    # the 10 that it equals. A stored value may stay, and whether there has to be one is for the model to say.
    def pick(value, stored:)
      allowed = [ *items_of(stored), *@pairs.map { |_, each| json_of(each) } ].index_by { |each| comparable(each) }
      spelt = ->(item) { item.nil? || item == "" ? item : allowed.fetch(comparable(item)) { raise Unlisted } }
      value.is_a?(Array) ? value.map(&spelt) : spelt.call(value)
    end

    private
      # `Project.statuses` has an enum's stored values, and a client knows it by its keys.
      def json_of(value)
        key = @field.model.defined_enums.fetch(@field.column_name).key(value) if @field.kind == :enum
        @field.values.json_of(key || value)
      end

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
