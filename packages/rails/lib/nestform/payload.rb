module Nestform
  # Turns a request's data into attributes for the model, keeping only what the form declares. It writes nothing. It
  # goes a level at a time, so that each relation takes one query, and limits are checked before rows are loaded.
  class Payload # :nodoc:
    KEY = /\A[!-~]{1,64}\z/

    # Parents come before their rows.
    attr_reader :rows

    attr_reader :restrictions

    def initialize(permissions, body, lock)
      @form, @form_data, @lock = permissions.form, body.form_data?, lock
      @rows, @keys, @errors, @count = [], {}, [], 0
      @restrictions = Restrictions.new(permissions, @errors)

      root = Row.new(body.data)
      root.record = @form.record
      root.schema = @form.class.schema.for_record(@form.record)
      read([ root ], 0)
      @restrictions.check_rows(rows)
      raise Refusal.invalid(@errors.uniq) if @errors.any?
    end

    def keys = @keys.values

    private
      def read(level, depth)
        rows.concat(level)
        @lock&.rows(level) if depth > 0
        groups = level.group_by(&:schema)
        groups.each { |schema, group| prepare_records(schema, group) }
        level.each { |row| read_values(row) }
        groups.each do |schema, group|
          schema.relations.each do |relation|
            parents = group.reject { |row| row.relation&.reversed_by?(relation) }
            refused = relation.link? ? read_links(relation, parents) : []
            read(read_rows(relation, parents - refused, depth + 1), depth + 1) if relation.nested?
          end
        end
      end

      # Assigning and destroying load associations that the app cannot preload, since the request decides which.
      def prepare_records(schema, group)
        return unless schema.table?

        records = group.filter_map(&:record).each { |record| record.strict_loading!(false) }
        Preloading.fields(records, schema.fields.select { |field| group.any? { |row| row.data.key?(field.name) } })
        schema.preload_for_lambdas(records)
      end

      def read_values(row)
        read_key(row) if row.schema.table? && !row.data["_key"].nil?
        read_lock(row) if row.data.key?("lock_version") && row.schema.lock_column && !row.new?
        row.schema.fields.each { |field| read_field(row, field) if assigns?(row, field) }
      end

      def assigns?(row, field)
        return false unless row.data.key?(field.name) && field.writable?

        row.new? || !field.create_only?
      end

      def read_key(row)
        name = row.data["_key"]
        row.refuse "_key", "must be 1 to 64 characters of ASCII." unless name.is_a?(String) && name.b.match?(KEY)
        row.refuse "_key", "is #{name}, as another row's is. Give each row its own." if @keys.key?(name)
        row.key = RowKey.new(name)
        row.attributes[RowKey::ATTRIBUTE] = row.key
        @keys[name] = row.key
      end

      def read_lock(row)
        version = row.data["lock_version"].to_s
        row.refuse "lock_version", "must be the number that was loaded." unless version.b.match?(/\A\d{1,18}\z/)
        # Rails checks only the version that it has loaded, so the client's is compared with that one here.
        return if version.to_i == row.record[row.schema.lock_column]

        raise ActiveRecord::StaleObjectError.new(row.record, "update")
      end

      def read_field(row, field)
        value = row.data[field.name]
        value = field.from_form_data(value) if @form_data
        unless field.fits?(value)
          row.refuse field.name, "cannot take this value. Send #{"a list of " if field.list?}#{field.kind}."
        end
        return unless @restrictions.check_value(row, field, field.name => value)

        count_toward_limit(row, field.name, value.size) if value && field.kind == :attachments
        row.attributes[field.name] = field.accept(@restrictions.chosen(row, field, value), row.record)
      rescue Choices::Unlisted
        add_error(row, field.name, :inclusion)
      rescue Field::Unacceptable
        add_error(row, field.name, field.kind == :enum ? :inclusion : :invalid)
      end

      # Returns the rows whose link is refused.
      def read_links(relation, group)
        senders = group.select { |row| row.data.key?(relation.ids_key) }
        if relation.many?
          senders.each { |row| count_toward_limit(row, relation.ids_key, Array(row.data[relation.ids_key]).size) }
        end
        relation.preload(senders.filter_map(&:record))
        senders = senders.select { |row| @restrictions.check_value(row, relation) }
        refused = Links.new(@form, relation).assign(senders)
        senders.each { |row| @lock&.catch_up(row.record, relation, row.links.fetch(relation, [])) if row.record }
        refused.each { |row| add_error(row, relation.name, :invalid) }
        refused
      end

      def read_rows(relation, parents, depth)
        nested = NestedRows.new(relation)
        senders = parents.select { |parent| parent.data.key?(relation.nested_key) }
        lists = senders.select { |parent| @restrictions.check_list(parent, relation) }.index_with do |parent|
          nested.list_in(parent).tap { |list| check_limits(parent, relation, list, depth) }
        end
        owners = lists.keys.filter_map(&:record)
        relation.preload(owners)
        owners.each { |owner| @lock&.catch_up(owner, relation) }
        lists.flat_map { |parent, list| nested.assign(parent, list) }
      end

      def check_limits(parent, relation, list, depth)
        count_toward_limit(parent, relation.name, list.size)
        return if list.empty? || depth <= Nestform.config.max_depth

        parent.refuse relation.name, "is more than #{Nestform.config.max_depth} levels deep. " \
          "Save less at once, or raise config.nestform.max_depth.", status: 413
      end

      def count_toward_limit(row, member, size)
        @count += size
        return if @count <= Nestform.config.max_rows

        row.refuse member, "takes the request past #{Nestform.config.max_rows} rows. " \
          "Save less at once, or raise config.nestform.max_rows.", status: 413
      end

      def add_error(row, member, type) = @errors << row.error(member, Messages.error(type))
  end
end
