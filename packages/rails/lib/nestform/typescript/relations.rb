module Nestform
  class TypeScript
    # The declaration of a relation: `hasMany(() => PostComment, { position: 'position' })`.
    module Relations
      class << self
        def declaration(relation, class_names)
          target = Code::Source.new("() => #{class_names.many? ? "[#{class_names.join(", ")}]" : class_names.first}")
          writing = relation.nested? ? nested(relation) : unwritten(relation)
          options = { **shape(relation), **writing, **presence(relation) }
          options.update(wireName: Fields.wire_name(relation.name), when: Conditions.source(relation))
          Code.call(Fields.property(relation.macro.to_s), target, **options.compact)
        end

        private
          def shape(relation)
            return { ids: relation.ids_key } if relation.options[:ids]
            return { foreignKey: own_foreign_key(relation) } if relation.macro == :belongs_to

            inverse = relation.schema.relations.find { |each| relation.reversed_by?(each) }
            { inverse: inverse && Fields.property(inverse.name) }
          end

          def own_foreign_key(relation) = (relation.ids_key unless relation.ids_key == "#{relation.name}_id")

          def nested(relation)
            relation.nested_options => { update_only: }
            {
              **position(relation),
              foreignKey: (relation.parent_column if relation.movable?),
              allowDestroy: (false unless relation.allow_destroy? || relation.macro == :belongs_to),
              updateOnly: (true if update_only && !relation.many?),
              rejectIf: ("allBlank" if relation.rejects_blank_row?)
            }
          end

          def unwritten(relation)
            removable = relation.link? || relation.macro == :belongs_to
            { only: ([] unless relation.options[:ids]), allowDestroy: (false unless removable), validate: false }
          end

          def position(relation)
            return {} unless relation.position

            model = relation.reflection.klass
            first = relation.options[:position_from] || model.try(:acts_as_list_top) || 1
            { position: Fields.property(relation.position), positionFrom: (first unless first == 1) }
          end

          def presence(relation)
            return {} if !relation.required? || relation.restricted?

            relation.many? ? { min: 1 } : { required: true }
          end
      end
    end
  end
end
