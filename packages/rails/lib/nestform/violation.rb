module Nestform
  # What the database has refused and no validation has caught. The person can correct it, so it is an error of the
  # form. The database may name the column, and never names the row.
  class Violation # :nodoc:
    # A field or a link of one row, whose column the database may have meant.
    Suspect = Struct.new(:row, :name, :column) do
      def sent? = row.attributes.keys.intersect?([ name, column ])

      def blank? = row.assigned_record.then { |record| record.nil? || record.try(column).nil? }

      def human_name = row.schema.model.human_attribute_name(name)
    end

    def initialize(error, rows)
      @error, @kind, @rows = error, error.kind, rows
    end

    # None if the fault lies in something that the form does not write, and so in the app.
    def errors
      case @kind
      when nil then []
      when :blank then blanks.presence || on_id_lists.presence || on_rows(rows_with_writers)
      when :foreign_key then (removals if @error.from_delete?).presence || on_values
      when :too_large then on_values.presence || [ @rows.first.error(nil, of_some_value) ]
      else on_values
      end
    end

    private
      def message = Messages.error(@kind == :foreign_key ? :invalid : @kind)

      # For a refusal that points at no field.
      def of_some_value = Messages.error("some_value_#{@kind}")

      def blanks = suspects.select(&:blank?).map { |each| each.row.error(each.name, message) }

      def on_values = on_fields.presence || on_id_lists.presence || on_rows(rows_written.presence || rows_with_writers)

      # Of several rows, any may be the one. Rails' uniqueness validation does not compare those of one request.
      def on_fields
        sent = suspects.select(&:sent?)
        return sent.map { |each| each.row.error(each.name, message) } if sent.uniq(&:row).one?

        sent.map { |each| each.row.list_error("#{each.human_name} #{message}") }.uniq
      end

      def on_id_lists
        @rows.flat_map do |row|
          lists = row.links.keys.select { |link| link.many? && @error.in_table?(link.written_table) }
          lists.map { |link| row.error(link.name, Messages.error(:invalid)) }
        end
      end

      # The column is one that the model works out from what was typed, such as a slug, or is not named.
      def on_rows(rows)
        rows.map { |row| rows.one? ? row.error(nil, of_some_value) : row.list_error(of_some_value) }.uniq
      end

      def removals
        @rows.select { |row| row.removed? || row.replaces }.map { _1.list_error(Messages.error(:row_in_use)) }.uniq
      end

      def rows_written = rows_in_table.select { |row| row.new? || row.values.any? }

      # A writer such as `tag_list=` may fill any column of any table.
      def rows_with_writers
        @rows.select { |row| row.schema.fields.any? { |field| field.column.nil? && row.attributes.key?(field.name) } }
      end

      # An Active Model object may write to any table.
      def rows_in_table
        @rows.select { |row| !row.removed? && (!row.schema.table? || @error.in_table?(row.schema.model.table_name)) }
      end

      def suspects = rows_in_table.flat_map { |row| written_by(row) }.select { @error.columns.include?(_1.column) }

      def written_by(row)
        fields = row.schema.fields.select(&:writable?)
        links = row.schema.relations.select { |link| link.link? && !link.many? && !row.relation&.reversed_by?(link) }
        fields.map { Suspect.new(row, _1.name, _1.column_name) } + links.map { Suspect.new(row, _1.name, _1.ids_key) }
      end
  end
end
