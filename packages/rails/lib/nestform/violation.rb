module Nestform
  # What the database has refused and no validation has caught. The person can correct it, so it is an error of the
  # form. The database may name the column, and never names the row.
  class Violation # :nodoc:
    ERRORS = [
      ActiveRecord::NotNullViolation, ActiveRecord::RecordNotUnique, ActiveRecord::InvalidForeignKey,
      ActiveRecord::RangeError, ActiveRecord::ValueTooLong
    ].freeze

    # SQLite says `constraint failed: tasks.title`, and PostgreSQL `column "title"` or `Key (project_id, title)=`.
    COLUMNS = /(?<=constraint failed: ).*|(?<=column ")\w+|(?<=Key \().*?(?=\)=)/

    def initialize(error, rows)
      @error, @rows = error, rows
    end

    # None if the fault lies in something that the form does not write, and so in the app.
    def errors
      case @error
      when ActiveRecord::NotNullViolation then blanks
      when ActiveRecord::RecordNotUnique then duplicates
      when ActiveRecord::InvalidForeignKey then removals
      else [ { "path" => [], "message" => "A value is too large to be stored" } ]
      end
    end

    private
      def blanks
        blank = blamed_fields.select { |row, field| row.assigned_record&.then { _1[field.column_name].nil? } }
        blank.map { |row, field| row.error(field.name, I18n.t("errors.messages.blank")) }
      end

      # Of several rows, any may be the one. Rails' uniqueness validation does not compare those of one request.
      def duplicates
        sent = blamed_fields.select { |row, field| row.attributes.key?(field.name) }
        taken = I18n.t("errors.messages.taken")
        return sent.map { |row, field| row.error(field.name, taken) } if sent.uniq(&:first).one?

        sent.map { |row, field| row.list_error("#{field.model.human_attribute_name(field.name)} #{taken}") }.uniq
      end

      def removals
        @rows.select { |row| row.removed? || row.replaces }.map { _1.list_error("A removed row is still in use") }.uniq
      end

      # Each row of the table that the message names, with each of its fields that the message names.
      def blamed_fields
        columns = @error.message[COLUMNS].to_s.scan(/\w+/)
        rows = @rows.select { |row| !row.removed? && @error.message.include?(row.schema.model.table_name) }
        rows.flat_map do |row|
          [ row ].product(row.schema.fields.select { |field| field.writable? && columns.include?(field.column_name) })
        end
      end
  end
end
