module Nestform
  class TypeScript
    # The generated source: a class for each form, for each block in it, and for each subtype.
    class Classes
      HEADER = "// Written by `bin/rails nestform:types`. To change a class, change its form or extend it.".freeze

      def initialize(roots, urls, server_module, field_entry:)
        @urls, @server_module, @field_entry, @schemas, @imports = urls, server_module, field_entry, [], Set[]
        roots.each { |schema| collect(schema) }
        check_names
      end

      def to_s
        return "#{HEADER}\n\nexport {}\n" if @schemas.empty?

        # Writing the classes collects their imports, so it comes first.
        classes = @schemas.map { |schema| class_source(schema) }
        "#{[ HEADER, import_lines, *classes ].join("\n\n")}\n"
      end

      private
        def import_lines
          imports = @field_entry ? @imports - [ "field" ] : @imports
          names = imports.sort_by { |name| import_order(name.delete_prefix("type ")) }
          [
            "import { #{names.join(", ")} } from 'nestform'",
            ("import * as field from 'nestform/field'" if @field_entry && @imports.include?("field")),
            "import { server } from '#{@server_module}'"
          ].compact.join("\n")
        end

        # As Biome sorts them, so that it leaves the file alone.
        def import_order(name) = [ name[0].downcase, name ]

        def collect(schema)
          return if @schemas.include?(schema)
          if schema.form.name && !schema.model
            raise ConfigurationError, "#{schema.label} matches no model. Name one in it: `model Post`."
          end

          @schemas << schema
          check_properties(schema)
          (schema.subtypes + schema.relations.map(&:schema)).each { |each| collect(each) }
        end

        def check_properties(schema)
          property, (first, second) = schema.members.group_by { Fields.property(_1.name) }.find { |_, all| all.many? }
          return unless property

          raise ConfigurationError, "#{schema.label}.#{first.name} and #{second.name} would both be the property " \
            "#{property}. Give one of them another name with alias_attribute, and declare that."
        end

        # PostForm is Post, and the block of its comments is PostComment.
        def name_of(schema)
          form, *rest = schema.label.split(".")
          parts = rest.map { |part| part.match?(/\A[A-Z]/) ? part : part.classify }
          [ form.delete_suffix("Form"), *parts ].join.delete(":")
        end

        def check_names
          name, (first, second) = @schemas.group_by { |schema| name_of(schema) }.find { |_, group| group.many? }
          return unless name

          raise ConfigurationError, "#{first.label} and #{second.label} would both be the class #{name}. " \
            "Rename one, or share one with form:."
        end

        def class_source(schema)
          base = schema.form.superclass.schema if schema.subtype?
          members = base&.model ? own_members(schema) : schema.members
          shape = members.to_h { |member| [ Fields.property(member.name), declaration(member) ] }
          parent = base ? name_of(base) : import_model
          call = Code.call("#{parent}.define", Code::Shape.new(shape), **options_of(schema))
          Code.lines(call, before: "export class #{name_of(schema)} extends ", after: " {}").join("\n")
        end

        # A subclass's model may have its own rules and defaults for an attribute that it inherits.
        def own_members(schema)
          base = schema.form.superclass.schema
          inherited = base.members.to_h { |member| [ member.name, Code.flat(declaration(member)) ] }
          schema.members.reject { |member| inherited[member.name] == Code.flat(declaration(member)) }
        end

        # Returns the name that it is imported under, since an app may have a ModelForm.
        def import_model
          name = @schemas.any? { |schema| name_of(schema) == "Model" } ? "NestformModel" : "Model"
          @imports << (name == "Model" ? name : "Model as #{name}")
          name
        end

        def declaration(member)
          @imports << (member.is_a?(Field) ? "field" : Fields.property(member.macro.to_s))
          return Fields.declaration(member) if member.is_a?(Field)

          targets = [ member.schema, *member.schema.subtypes ].map { |each| name_of(each) }
          call = Relations.declaration(member, targets)
          return call unless member.circular?

          # TypeScript cannot infer a class from itself. A getter with a declared type breaks the cycle.
          type = member.many? ? "HasMany" : "HasOne"
          @imports << "type #{type}"
          Code::Getter.new(call, "#{type}<#{targets.join(" | ")}>")
        end

        def options_of(schema)
          options = schema.form.detects_conflicts? ? { detectConflicts: true } : {}
          return { typeName: schema.type_name, **options } if schema.subtype?

          # A class with no field would otherwise take any attribute.
          options[:dynamic] = false if schema.fields.empty?
          options.update(id_options(schema.model)) if schema.model
          return options unless schema.form.name

          { name: schema.root_key, **@urls.options_for(schema), server: Code::Source.new("server"), **options }
        end

        def id_options(model)
          if model.try(:composite_primary_key?) then { idAttribute: model.primary_key }
          elsif !model.method_defined?(:id) then { idAttribute: false }
          else {}
          end
        end
    end
  end
end
