module Nestform
  # Turns a request's data into attributes for the model, keeping only what the form declares. It writes nothing, and
  # goes a level at a time, so that each relation takes one query and a limit is met before the work behind it.
  class Payload # :nodoc:
    KEY = /\A[[:graph:]]{1,64}\z/

    # Parents come before their rows.
    attr_reader :rows

    def initialize(form, body)
      @form, @form_data = form, body.form_data?
      @rows, @keys, @errors, @count = [], {}, [], 0

      root = Row.new(body.data)
      root.record = form.record
      root.schema = form.class.schema.for_record(form.record)
      read([ root ], 0)
      raise Refusal.invalid(@errors) if @errors.any?
    end

    def attributes = rows.first.attributes

    def keys = @keys.values

    private
      def read(level, depth)
        rows.concat(level)
        level.each { |row| read_values(row) }
        level.group_by(&:schema).each do |schema, group|
          schema.relations.each do |relation|
            parents = relation.link? ? group - read_links(relation, group) : group
            read(read_rows(relation, parents, depth + 1), depth + 1) if relation.nested?
          end
        end
      end

      def read_values(row)
        read_key(row) unless row.data["_key"].nil?
        read_lock(row) if row.data.key?("lock_version") && row.schema.lock_column && !row.new?
        row.schema.fields.each do |field|
          read_field(row, field) if row.data.key?(field.name) && field.writable? && (row.new? || !field.create_only?)
        end
      end

      def read_key(row)
        name = row.data["_key"]
        row.refuse "_key", "must be text of 1 to 64 characters." unless name.is_a?(String) && name.scrub("\0").match?(KEY)
        row.refuse "_key", "is #{name}, as another row's is. Give each row its own." if @keys.key?(name)
        row.key = row.attributes[RowKey::ATTRIBUTE] = @keys[name] = RowKey.new(name)
      end

      def read_lock(row)
        version = row.data["lock_version"].to_s
        row.refuse "lock_version", "must be the number that was loaded." unless version.b.match?(/\A\d{1,18}\z/)
        # From here on Rails guards the version that it loaded.
        raise ActiveRecord::StaleObjectError.new(row.record, "update") if version.to_i != row.record[row.schema.lock_column]
      end

      def read_field(row, field)
        value = row.data[field.name]
        value = field.from_form_data(value) if @form_data
        row.refuse field.name, "cannot take this value. Send #{"a list of " if field.list?}#{field.kind}." unless field.fits?(value)
        count(row, field.name, value.size) if value && field.kind == :attachments
        row.attributes[field.name] = field.accept(value)
      rescue Field::Unacceptable
        add_error(row, field.name, field.kind == :enum ? :inclusion : :invalid)
      end

      # Returns the rows whose link is refused.
      def read_links(relation, group)
        senders = group.select { |row| row.data.key?(relation.ids_key) }
        senders.each { |row| count(row, relation.ids_key, Array(row.data[relation.ids_key]).size) } if relation.many?
        Links.new(@form, relation).assign(senders).each { |row| add_error(row, relation.name, :invalid) }
      end

      def read_rows(relation, parents, depth)
        lists = parents.select { |parent| parent.data.key?(relation.nested_key) }.index_with do |parent|
          list_in(parent, relation).tap { |list| check_limits(parent, relation, list, depth) }
        end
        relation.preload(lists.keys.filter_map(&:record))

        lists.flat_map do |parent, list|
          children = list.map { |data| Row.new(data, parent, relation) }
          identify(children, parent, relation)
          parent.attributes[relation.nested_key] = relation.many? ? children.map(&:attributes) : children.first.attributes
          children
        end
      end

      def list_in(parent, relation)
        given = parent.data[relation.nested_key]
        list = relation.many? ? given : [ given ]
        list = list.values if list.is_a?(Hash) && list.keys.all? { |key| key.b.match?(/\A\d+\z/) }
        return list if list.is_a?(Array) && list.all?(Hash)

        parent.refuse relation.nested_key, "must be #{relation.many? ? "a list of objects" : "an object"}."
      end

      def identify(children, parent, relation)
        relation.nested_options => { update_only: }
        saved = parent.rows_in(relation)
        unclaimed = children.any? { |row| row.data.key?("id") } ? Id.index(saved) : {}

        children.each do |row|
          if !Id.absent?(row.data["id"]) then claim(row, unclaimed)
          elsif update_only && !relation.many? then row.record = saved.first
          end
          row.record ? row.schema = relation.schema.for_record(row.record) : choose_class(row)
          read_removal(row)
        end
      end

      def claim(row, unclaimed)
        id = row.data["id"]
        row.refuse "id", "is not an id of this model." unless Id.fits?(id, row.relation.schema.model)
        row.record = unclaimed.fetch(Id.comparable(id)) do
          row.refuse "id", "is #{id}, which is not among these rows. Reload the record.", status: 404
        end
        row.refuse "id", "is #{id} twice. Send each row once." unless row.record
        unclaimed[Id.comparable(id)] = nil
        row.attributes["id"] = row.record.id
      end

      def choose_class(row)
        relation, parent = row.relation, row.parent
        type = row.data["type"] || (parent.data[relation.type_key] if relation.macro == :belongs_to)
        row.schema = relation.schema.for_type(type) || Links.refuse_type(row, "type", relation)

        if relation.reflection.polymorphic?
          row.refuse "id", "is missing, and #{relation.model} has no build_#{relation.name}. Add it, or send an id." unless
            relation.model.method_defined?("build_#{relation.name}")
          # The old id under the new type would be some stranger's record.
          parent.attributes.update(relation.ids_key => nil, relation.reflection.foreign_type => row.schema.model.polymorphic_name)
        end
        model = row.schema.model
        row.attributes[model.inheritance_column] = model.sti_name if row.schema.subtype? && model.finder_needs_type_condition?
      end

      def read_removal(row)
        case row.data["_destroy"]
        when nil, false, 0, "", "0", "false" then return
        when true, 1, "1", "true" then row.attributes["_destroy"] = true
        else row.refuse "_destroy", "must be true or false."
        end
        return if row.relation.allow_destroy?

        row.refuse "_destroy", "is not allowed. It takes a has_many or has_one, with allow_destroy: true in the model."
      end

      def check_limits(parent, relation, list, depth)
        count(parent, relation.name, list.size)
        return if list.empty? || depth <= Nestform.config.max_depth

        parent.refuse relation.name, "is more than #{Nestform.config.max_depth} levels deep. " \
          "Save less at once, or raise config.nestform.max_depth.", status: 413
      end

      def count(row, member, size)
        return if (@count += size) <= Nestform.config.max_rows

        row.refuse member, "takes the request past #{Nestform.config.max_rows} rows. " \
          "Save less at once, or raise config.nestform.max_rows.", status: 413
      end

      def add_error(row, member, type) = @errors << row.error(member, I18n.t(type, scope: "errors.messages"))
  end
end
