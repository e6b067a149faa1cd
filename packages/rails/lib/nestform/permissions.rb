module Nestform
  # What one person may see and write of a form. It remembers answers, so it lives no longer than a request.
  #
  # `row` is the record as it is stored, or a blank one for a new row. Where it is nil, a lambda that takes it forbids
  # nothing.
  class Permissions # :nodoc:
    attr_reader :form

    def initialize(form)
      @form = form
      @by_person = {}.compare_by_identity
    end

    def shown?(member, row) = !member.options.key?(:if) || !!value_of(member, :if, row, true)

    def readonly?(member, row) = !!value_of(member, :readonly, row, false)

    def writable?(member, row) = shown?(member, row) && !readonly?(member, row)

    # Nil if it declares none. A lambda that gives nil offers nothing, and must not allow everything.
    def choices(field, row) = (value_of(field, :choices, row, nil) || [] if field.options[:choices])

    private
      def value_of(member, option, row, without_row)
        given = member.options[option]
        return given unless given.is_a?(Proc)
        return @by_person.fetch(given) { @by_person[given] = form.instance_exec(&given) } if given.arity.zero?

        row ? form.instance_exec(row, &given) : without_row
      rescue NoMethodError => error
        advice = advice_on(member, option, row) if error.message.match?(/for nil\b/)
        raise advice ? ConfigurationError.new("the #{option}: of #{member.place} met a nil. #{advice}") : error
      end

      def advice_on(member, option, row)
        if form.context.nil?
          "The form has no context. Give it one: #{form.class.label}.new(record, context: self)."
        elsif member.by_row?(option) && !row.persisted?
          "For a new row it is given a blank #{row.class}, so write &. after what that lacks."
        end
      end
  end
end
