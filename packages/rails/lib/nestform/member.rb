module Nestform
  # What fields and relations have in common.
  module Member # :nodoc:
    # Whether anyone may write it.
    def writable? = !options[:readonly] || options[:readonly].is_a?(Proc)

    # Whether it depends on the person or the row who may see it, or write it.
    def restricted? = options.key?(:if) || options[:readonly].is_a?(Proc)

    # Whether the option is a lambda that takes the row.
    def by_row?(option) = options[option].is_a?(Proc) && !options[option].arity.zero?

    def asks_rows? = by_row?(:if) || by_row?(:readonly) || by_row?(:choices)

    # Whether two sets of values say the same of it.
    def same?(values, others) = comparable(values) == comparable(others)

    def rules = @rules ||= Rules.new(model, attribute_names)

    private
      def mistake(message) = raise(ConfigurationError, "#{place} #{message}")
  end
end
