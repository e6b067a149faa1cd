module Nestform
  class TypeScript
    # A member's `when:`, as a function: `(record) => record.kind === 'gift'`.
    module Conditions
      class << self
        def source(member)
          conditions = member.options[:when] or return
          tests = conditions.map { |name, values| test(member, field_named(name, member), values) }
          Code::Source.new("(record) => #{tests.join(" && ")}")
        end

        private
          def field_named(name, member)
            field = member.owner.fields.find { |each| each.name == name.to_s }
            return field if field&.takes_choices? && !field.list? && !field.kind.in?(%i[ datetime time json ])

            raise ConfigurationError, "the when: of #{member.place} needs #{name} to be an attribute of the same " \
              "form, with text, a number, a boolean or a date."
          end

          def test(member, field, given)
            values = (given.is_a?(Enumerable) ? given.to_a : [ given ]).map { |each| json_of(each, field, member) }
            value = "record.#{Fields.property(field.name)}"
            # An untouched checkbox is null, and an emptied input is ''.
            return "#{"!" unless values.first}#{value}" if field.kind == :boolean && values.uniq(&:!).size == 1
            return "!#{value}" if values == [ nil ] && field.kind == :string

            value = "(#{value} && Number(#{value}))" if field.kind == :decimal
            values.size == 1 ? "#{value} === #{Code.flat(values.first)}" : "#{Code.flat(values)}.includes(#{value})"
          end

          def json_of(value, field, member)
            json = Cast.call(field.kind, value.as_json)
            raise Field::Unacceptable if json && field.enum_values&.exclude?(json)

            field.kind == :decimal ? json&.to_f : json.as_json
          rescue Field::Unacceptable
            raise ConfigurationError, "#{member.place} is shown when #{field.name} is #{value.inspect}, " \
              "which it cannot be."
          end
      end
    end
  end
end
