module Nestform
  # Checks a member's options as it is declared. Ruby would take a lambda or a symbol for `true`.
  module Options # :nodoc:
    SHARED = %i[ readonly if when required label hint as errors_from ].freeze
    OF_LINKS = %i[ scope title search ].freeze

    # The options that take a lambda, with how many arguments it may have.
    LAMBDAS = { if: 0..1, readonly: 0..1, choices: 0..1, scope: 0..1, title: 1..1, search: 1..2 }.freeze

    class << self
      def check(place, options, own)
        options.assert_valid_keys(*own, *SHARED)
        options.each do |option, value|
          problem = value.respond_to?(:call) ? lambda_problem(option, value) : value_problem(option, value)
          raise ConfigurationError, "#{place} #{problem}" if problem
        end
      end

      private
        def lambda_problem(option, value)
          counts = LAMBDAS[option]
          return "has a lambda as its #{option}:, which takes none. Give it a plain value." unless counts
          return "has a #{value.class} as its #{option}:. Give it a lambda." unless value.is_a?(Proc)
          return if !value.lambda? || value.arity.negative? || counts.cover?(value.arity)

          "has a lambda of #{value.arity} arguments as its #{option}:. It is given #{counts.to_a.join(" or ")}."
        end

        def value_problem(option, value)
          case option
          when :if, :readonly
            return unless value.is_a?(Symbol) || (option == :if && value.is_a?(String))

            "has #{value.inspect} as its #{option}:, which would always be true. Give it a lambda: -> { #{value} }."
          when :when
            return if value.is_a?(Hash) && value.any? && value.values.flatten.none? { _1.respond_to?(:call) }

            "needs attributes and their values as its when:, such as { kind: \"gift\" }. For a lambda, use if:."
          end
        end
    end
  end
end
