module Nestform
  class TypeScript
    # Prints values and calls as Prettier and Biome do, with single quotes and no semicolons.
    module Code
      WIDTH = 120
      IDENTIFIER = /\A[A-Za-z_$][\w$]*\z/

      Source = Struct.new(:text)
      Call = Struct.new(:callee, :arguments)
      # An object with each entry on a line of its own.
      Shape = Struct.new(:entries)
      Getter = Struct.new(:value, :type)

      class << self
        # An empty options object at the end is left out.
        def call(callee, *arguments, **options) = Call.new(callee, options.empty? ? arguments : [ *arguments, options ])

        def lines(value, before: "", after: "", indent: "")
          line = "#{indent}#{before}#{flat(value)}#{after}"
          return [ line ] if value.blank? || (line.size <= WIDTH && !tall?(value))

          case value
          when Call then call_lines(value, before, after, indent)
          when Shape, Hash then enclose("#{before}{", "}#{after}", indent) { |inner| entry_lines(value, inner) }
          when Array then enclose("#{before}[", "]#{after}", indent) { |inner| item_lines(value, inner) }
          else [ line ]
          end
        end

        def flat(value)
          case value
          when Source then value.text
          when Getter then flat(value.value)
          when Call then "#{value.callee}(#{value.arguments.map { |each| flat(each) }.join(", ")})"
          when Shape then flat(value.entries)
          when Hash then value.empty? ? "{}" : "{ #{value.map { |key, item| entry(key, item) }.join(", ")} }"
          when Array then "[#{value.map { |item| flat(item) }.join(", ")}]"
          when String then string(value)
          else value.to_json
          end
        end

        private
          def tall?(value)
            value.is_a?(Call) ? value.arguments.any? { |each| tall?(each) } : value.is_a?(Shape) && value.entries.any?
          end

          def call_lines(call, before, after, indent)
            *first, last = call.arguments
            opening = "#{before}#{call.callee}(#{first.map { |each| "#{flat(each)}, " }.join}"
            only_last_breaks = last.class.in?([ Shape, Hash, Array ]) && first.none?(Shape)
            opening_fits = "#{indent}#{opening}{".size <= WIDTH
            return lines(last, before: opening, after: ")#{after}", indent:) if only_last_breaks && opening_fits

            enclose("#{before}#{call.callee}(", ")#{after}", indent) { |inner| item_lines(call.arguments, inner) }
          end

          def enclose(opening, closing, indent) = [ indent + opening, *yield("#{indent}  "), indent + closing ]

          def item_lines(items, indent) = items.flat_map { |item| lines(item, after: ",", indent:) }

          def entry_lines(object, indent)
            object.entries.flat_map do |key, item|
              next lines(item, before: label(key, item), after: ",", indent:) unless item.is_a?(Getter)

              enclose("get #{property(key)}(): #{item.type} {", "},", indent) do |inner|
                lines(item.value, before: "return ", indent: inner)
              end
            end
          end

          def entry(key, item) = "#{label(key, item)}#{flat(item)}"

          def label(key, item) = item == Source.new(key.to_s) ? "" : "#{property(key)}: "

          def property(key) = key.match?(IDENTIFIER) ? key.to_s : string(key.to_s)

          def string(text)
            json = JSON.generate(text)
            return json if text.count("'") > text.count('"')

            "'#{json[1..-2].gsub(/\\.|'/) { |part| { '\\"' => '"', "'" => "\\'" }.fetch(part, part) }}'"
          end
      end
    end
  end
end
