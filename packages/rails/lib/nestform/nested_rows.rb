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
      unclaimed = Id.index(saved)

      rows.each do |row|
        Id.absent?(row.data["id"]) ? take_place_of(row, saved.first) : claim(row, unclaimed)
        row.record ? row.schema = @relation.schema.for_record(row.record) : choose_class(row)
        read_parent(row)
        read_removal(row)
      end
      parent.attributes[@relation.nested_key] = @relation.many? ? rows.map(&:attributes) : rows.first.attributes
      rows
    end

    private
      def take_place_of(row, saved)
        return if @relation.many?

        if @relation.nested_options[:update_only] then row.record = saved
        elsif @reflection.options[:dependent] == :destroy then row.replaces = saved
        end
      end

      def claim(row, unclaimed)
        id = row.data["id"]
        row.refuse "id", "is not an id of this model." unless Id.fits?(id, @relation.schema.model)
        row.record = unclaimed.fetch(Id.comparable(id)) do
          row.refuse "id", "is #{id}, which is not among these rows. Reload the record.", status: 404
        end
        row.refuse "id", "is #{id} twice. Send each row once." unless row.record
        unclaimed[Id.comparable(id)] = nil
        row.attributes["id"] = row.record.id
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
      end

      def creates?(schema) = @relation.macro != :belongs_to || schema.members.any?(&:writable?)

      # Rails leaves the building to the model, which needs the type. The old id under it would be a stranger's.
      def point_parent_at(row, model)
        unless @relation.model.method_defined?("build_#{@relation.name}")
          row.refuse "id", "is missing, and #{@relation.model} has no build_#{@relation.name}. Add it, or send an id."
        end
        row.parent.attributes.update(@relation.ids_key => nil, @reflection.foreign_type => model.polymorphic_name)
      end

      # A row that is sent whole may name the parent that it has. Any other asks for a move.
      def read_parent(row)
        @relation.parent_columns.zip(Array(@reflection.active_record_primary_key)) do |column, parent_key|
          given = row.data[column]
          next if !row.data.key?(column) || (row.new? && Id.absent?(given))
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
