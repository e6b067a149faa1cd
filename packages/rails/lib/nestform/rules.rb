module Nestform
  # What a model's validations say of one member. Only a rule that always applies, with plain values, says anything.
  class Rules # :nodoc:
    CONDITIONS = %i[ if unless on except_on ].freeze

    def initialize(model, names)
      @all = model.validators_on(*names)
    end

    def presence? = options_of(:presence).any? { |options| options.slice(:allow_nil, :allow_blank).values.none? }

    # Rails' rule for a required belongs_to has an `if:` that only spares a query.
    def required_link? = @all.any? { |rule| rule.options[:message] == :required }

    # What the inclusion rules list, or nil. A lambda's list is data, which only `choices:` may hand out.
    def allowed_values
      inclusions.select { |list| listable?(list) }.map { |list| list.is_a?(Hash) ? list.keys : list.to_a }.reduce(:&)
    end

    def lengths = bounds(options_of(:length), %i[ minimum is ], %i[ maximum is ])

    # For whole numbers, "greater than 0" is "at least 1".
    def numbers(whole:)
      rules = options_of(:numericality)
      step = whole || rules.any? { |options| options[:only_integer] == true } ? 1 : 0
      ranges = (rules.pluck(:in) + inclusions).grep(Range)
      stated = rules.map { |options| closed(options, step) } + ranges.map { |range| closed(ends_of(range), step) }
      bounds(stated, %i[ above greater_than_or_equal_to equal_to ], %i[ below less_than_or_equal_to equal_to ])
    end

    private
      def options_of(kind)
        rules = @all.select { |rule| rule.kind == kind }.map(&:options)
        rules.select { |options| options.slice(*CONDITIONS).values.none? }
      end

      def inclusions = options_of(:inclusion).map { |options| options[:in] || options[:within] }

      def listable?(list)
        return [ Array, Set, Hash ].any? { |kind| list.is_a?(kind) } unless list.is_a?(Range)

        list.begin.is_a?(Integer) && list.end.is_a?(Integer) && list.size <= LinkChoices::WITH_DESCRIPTION
      end

      def ends_of(range)
        upper = range.exclude_end? ? :less_than : :less_than_or_equal_to
        { greater_than_or_equal_to: range.begin, upper => range.end }
      end

      def closed(options, step)
        above, below = options.values_at(:greater_than, :less_than).map { |bound| bound if number?(bound) }
        return options.merge(above:, below:) if step.zero?

        options.merge(above: above && above.floor + step, below: below && below.ceil - step)
      end

      def bounds(rules, lower, upper)
        low, high = [ lower, upper ].map { |keys| rules.flat_map { _1.values_at(*keys) }.select { number?(_1) } }
        [ low.max, high.min ].map { |bound| bound.is_a?(Integer) ? bound : bound&.to_f }
      end

      def number?(value) = value.is_a?(Numeric) && value.finite?
  end
end
