module Nestform
  # What the database has refused and no validation has caught. The person can correct it, so it is an error of the
  # form. The database may name the column, and never names the row.
  class Violation # :nodoc:
    ERRORS = [
      ActiveRecord::NotNullViolation, ActiveRecord::RecordNotUnique, ActiveRecord::InvalidForeignKey,
      ActiveRecord::DeleteRestrictionError, ActiveRecord::RangeError, ActiveRecord::ValueTooLong
    ].freeze

    # SQLite says `constraint failed: tasks.title`, and PostgreSQL `column "title"` or `Key (project_id, title)=`.
    COLUMNS = /(?<=constraint failed: ).*|(?<=column ")\w+|(?<=Key \().*?(?=\)=)/

    # A field or a link of one row, whose column the database may have meant.
    Suspect = Struct.new(:row, :name, :column) do
      def human_name = row.schema.model.human_attribute_name(name)
    end

    def initialize(error, rows)
      @error, @rows = error, rows
    end

    # None if the fault lies in something that the form does not write, and so in the app.
    def errors
      case @error
      when ActiveRecord::NotNullViolation then blanks
      when ActiveRecord::RecordNotUnique then duplicates
      when ActiveRecord::InvalidForeignKey, ActiveRecord::DeleteRestrictionError then removals
      else [ { "path" => [], "message" => "A value is too large to be stored" } ]
      end
    end

    private
      def blanks
        blank = suspects.select { |each| each.row.assigned_record&.then { _1[each.column].nil? } }
        blank.map { |each| each.row.error(each.name, I18n.t("errors.messages.blank")) }
      end

      # Of several rows, any may be the one. Rails' uniqueness validation does not compare those of one request.
      def duplicates
        sent = suspects.select { |each| each.row.attributes.keys.intersect?([ each.name, each.column ]) }
        taken = I18n.t("errors.messages.taken")
        return sent.map { |each| each.row.error(each.name, taken) } if sent.uniq(&:row).one?

        sent.map { |each| each.row.list_error("#{each.human_name} #{taken}") }.uniq
      end

      def removals
        @rows.select { |row| row.removed? || row.replaces }.map { _1.list_error("A removed row is still in use") }.uniq
      end

      def suspects
        columns = @error.message[COLUMNS].to_s.scan(/\w+/)
        rows = @rows.select { |row| !row.removed? && @error.message.include?(row.schema.model.table_name) }
        rows.flat_map { |row| written_by(row) }.select { |each| columns.include?(each.column) }
      end

      def written_by(row)
        fields = row.schema.fields.select(&:writable?)
        links = row.schema.relations.select { |link| link.link? && !link.many? && !row.relation&.reversed_by?(link) }
        fields.map { Suspect.new(row, _1.name, _1.column_name) } + links.map { Suspect.new(row, _1.name, _1.ids_key) }
      end
  end
end
