module Nestform
  # Checks the ids that rows send for one link against its scope, with one query for each class.
  class Links # :nodoc:
    # The records that one row asks to link to.
    Choice = Struct.new(:row, :model, :ids)

    def initialize(form, relation)
      @scope, @relation, @reflection = Scope.new(form, relation), relation, relation.reflection
    end

    # Gives each row its link, and returns the rows that asked for a record outside the scope. Preload the link first.
    def assign(rows)
      choices = rows.map { |row| choice_of(row) }
      allowed = choices.group_by(&:model).to_h { |model, all| [ model, @scope.find(model, all.flat_map(&:ids)) ] }

      refused = []
      choices.each do |choice|
        records = records_for(choice, allowed[choice.model])
        records.all? ? link(choice.row, records) : refused << choice.row
      end
      refused
    end

    private
      # Has nil for each id that is outside the scope.
      def records_for(choice, allowed)
        # A link that is there already may stay, or one old link would block every save of its list.
        linked = Id.index(@relation.rows_of(choice.row.record).grep(choice.model || Object))
        choice.ids.map { |id| linked[id] || allowed[id] }
      end

      def link(row, records)
        row.links[@relation] = records
        row.attributes.update(attributes_for(records))
      end

      def choice_of(row)
        given = row.data[@relation.ids_key]
        ids = @relation.many? ? given : [ given ]
        row.refuse @relation.ids_key, "must be a list of ids." unless ids.is_a?(Array)
        # Rails' own forms and form data send one blank for an empty list.
        ids = ids.reject { |id| Id.absent?(id) }
        model = model_for(row) if ids.any?
        row.refuse @relation.ids_key, "has something that is not an id." unless ids.all? { |id| Id.fits?(id, model) }
        Choice.new(row, model, ids.map { |id| Id.comparable(id) }.uniq)
      end

      def model_for(row)
        return @reflection.klass unless @reflection.polymorphic?

        @relation.schema.for_type(row.data[@relation.type_key])&.model or
          row.refuse @relation.type_key, "must be one of #{@relation.type_names}."
      end

      # A `reject_if` reads the foreign key, so that is assigned. Only a composite key goes as the record.
      def attributes_for(records)
        record = records.first
        return { @relation.ids_key => records.map { |each| key_of(each) } } if @relation.many?
        return { @relation.name => record } if @reflection.foreign_key.is_a?(Array)

        type = @reflection.polymorphic? ? { @reflection.foreign_type => record&.class&.polymorphic_name } : {}
        { @relation.ids_key => record && key_of(record), **type }
      end

      def key_of(record)
        key = @reflection.association_primary_key(record.class)
        key.is_a?(Array) ? key.map { |column| record[column] } : record[key]
      end
  end
end
