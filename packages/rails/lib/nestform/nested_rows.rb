module Nestform
  # Reads one relation's `_attributes`: which record each row is, or of which class it will be.
  class NestedRows # :nodoc:
    def initialize(relation)
      @relation, @reflection = relation, relation.reflection
    end

    # Form data has a list as a hash with the keys "0", "1" and so on.
    def list_in(parent)
      given = parent.data[@relation.nested_key]
      list = @relation.many? ? given : [ given ]
      list = list.values if list.is_a?(Hash) && list.keys.all? { |key| key.b.match?(/\A\d+\z/) }
      return list if list.is_a?(Array) && list.all?(Hash)

      parent.refuse @relation.nested_key, "must be #{@relation.many? ? "a list of objects" : "an object"}."
    end

    # Returns the rows. Their attributes are in the parent's from now on, and are yet to be filled.
    def assign(parent, list)
      rows = list.map { |data| Row.new(data, parent, @relation) }
      saved = parent.rows_in(@relation)
      saved_by_id, claimed_ids = Id.index(saved), Set[]

      rows.each do |row|
        if Id.absent?(row.data["id"])
          update_or_replace(row, saved.first) unless @relation.many?
        else
          claim(row, saved_by_id, claimed_ids)
        end
        choose_schema(row)
        read_parent(row)
        read_removal(row)
      end
      parent.attributes[@relation.nested_key] = @relation.many? ? rows.map(&:attributes) : rows.first.attributes
      rows
    end

    private
      # A single row without an id updates the saved one under update_only, and otherwise replaces it.
      def update_or_replace(row, saved)
        if @relation.nested_options[:update_only] then row.record = saved
        elsif @reflection.options[:dependent] == :destroy then row.replaces = saved
        end
      end

      def claim(row, saved_by_id, claimed_ids)
        id = row.data["id"]
        row.refuse "id", "is not an id of this model." unless Id.fits?(id, @relation.schema.model)
        key = Id.comparable(id)
        row.record = saved_by_id[key]
        row.refuse "id", "is #{id}, which is not among these rows. Reload the record.", status: 404 unless row.record
        row.refuse "id", "is #{id} twice. Send each row once." if claimed_ids.include?(key)
        claimed_ids << key
        row.attributes["id"] = row.record.id
      end

      def choose_schema(row)
        if row.record
          row.schema = @relation.schema.for_record(row.record)
          check_type_kept(row)
        else
          choose_class(row)
        end
      end

      def check_type_kept(row)
        type = row.data["type"]
        return if type.blank? || @relation.schema.subtypes.empty? || type == row.record.class.name
        return if type == row.schema.type_name

        row.refuse "type", "would change the class of a saved row. Remove the row, and add another."
      end

      def choose_class(row)
        type = row.data["type"] || (row.parent.data[@relation.type_key] if @relation.macro == :belongs_to)
        row.schema = @relation.schema.for_type(type) or row.refuse("type", "must be one of #{@relation.type_names}.")
        row.refuse "id", "is missing, and the form only links to records of this type." unless creates?(row.schema)

        model = row.schema.model
        if row.schema.subtype? && model.finder_needs_type_condition?
          row.attributes[model.inheritance_column] = model.sti_name
        end
        point_parent_at(row, model) if @reflection.polymorphic?
        # With no type, Rails builds the association's own class, and a subtype's restrictions hold for that.
        row.schema = @relation.schema.for_model(@reflection.klass) if type.blank? && !@reflection.polymorphic?
      end

      def creates?(schema) = @relation.macro != :belongs_to || schema.members.any?(&:writable?)

      # Rails has the model build a polymorphic record, for which it needs the type. The old id is cleared, since under
      # the new type it would point at an unrelated record.
      def point_parent_at(row, model)
        unless @relation.model.method_defined?("build_#{@relation.name}")
          row.refuse "id", "is missing, and #{@relation.model} has no build_#{@relation.name}. Add it, or send an id."
        end
        row.parent.attributes.update(@relation.ids_key => nil, @reflection.foreign_type => model.polymorphic_name)
      end

      # A row that is sent whole may hold its own parent's id. Any other id there asks for a move.
      def read_parent(row)
        @relation.parent_columns.zip(Array(@reflection.active_record_primary_key)) do |column, parent_key|
          next unless row.data.key?(column)

          given = row.data[column]
          next if row.new? && Id.absent?(given)
          next if Id.comparable(given) == Id.comparable(row.parent.record&.[](parent_key))

          read_move(row, column, given)
        end
      end

      def read_move(row, column, id)
        row.refuse column, "would move a new row. Send it under the parent that it is for." if row.new?
        unless @relation.movable?
          row.refuse column, "would move the row to another parent. To allow that, say movable: true in the form."
        end
        row.refuse column, "must be the id of a parent." if Id.absent?(id) || !Id.fits?(id, @relation.model)
        row.new_parent_id = id
      end

      def read_removal(row)
        case row.data["_destroy"]
        when nil, false, 0, "", "0", "false" then return
        when true, 1, "1", "true" then row.attributes["_destroy"] = true
        else row.refuse "_destroy", "must be true or false."
        end
        return if @relation.allow_destroy?

        row.refuse "_destroy", "is not allowed. It takes a has_many or has_one, with allow_destroy: true in the model."
      end
  end
end
