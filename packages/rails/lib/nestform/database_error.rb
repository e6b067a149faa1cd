module Nestform
  # What a database has refused, read from the errors of SQLite, PostgreSQL, MySQL and MariaDB.
  class DatabaseError # :nodoc:
    CLASSES = [ ActiveRecord::StatementInvalid, ActiveRecord::DeleteRestrictionError, ActiveModel::RangeError ].freeze

    KINDS = {
      ActiveRecord::NotNullViolation => :blank, ActiveRecord::RecordNotUnique => :taken,
      ActiveRecord::InvalidForeignKey => :foreign_key, ActiveRecord::DeleteRestrictionError => :foreign_key,
      ActiveRecord::RangeError => :too_large, ActiveRecord::ValueTooLong => :too_large,
      ActiveModel::RangeError => :too_large
    }.freeze

    # By SQLSTATE: RESTRICT, an exclusion constraint, a value too large for its index, any other bad value or broken
    # constraint, and a trigger's RAISE.
    POSTGRES = {
      /\A23001/ => :foreign_key, /\A23P01/ => :taken, /\A54000/ => :too_large, /\A(22|23|P0001)/ => :invalid
    }.freeze

    # A value that is cut short or is not of its type, text that the column cannot hold, a trigger's SIGNAL, a check.
    MYSQL_INVALID = [ 1265, 1292, 1366, 1367, 3140, 1267, 3988, 1644, 3819, 4025 ].freeze

    # Where SQLite and MySQL name columns or a constraint. A value that they quote comes before it.
    NAMES = Regexp.union(
      /(?<=constraint failed: ).*/, /(?<=for key ')[^']+/, /(?<=FOREIGN KEY \()[^)]+/,
      /(?<=[Cc]olumn |Field |Check constraint |CONSTRAINT )['`]\S+(?! FOREIGN)(?= |\z)/
    )

    STATEMENT = /(?<verb>INSERT INTO|UPDATE|DELETE FROM|FROM) (?<table>["`]\S+["`])/

    def initialize(error)
      @error, @cause = error, error.cause
    end

    # One of :blank, :taken, :foreign_key, :too_large and :invalid. Nil for a fault that no value causes.
    def kind = KINDS.find { |type, _| @error.is_a?(type) }&.last || kind_by_code

    def from_delete? = statement.nil? || statement[:verb] == "DELETE FROM"

    # SQLite does not say which table a deferred foreign key is in.
    def in_table?(name) = table ? table.split(".").last == name.split(".").last : at_commit?

    # Those that it names, itself or through a constraint.
    def columns
      @columns ||= begin
        names = postgres(:SQLSTATE) ? postgres_names : @error.message.scan(NAMES).last.to_s.scan(/\w+/)
        table && names.any? ? names | constrained(names) : names
      end
    end

    private
      def kind_by_code
        if (state = postgres(:SQLSTATE)) then POSTGRES.find { |pattern, _| pattern.match?(state) }&.last
        elsif MYSQL_INVALID.include?(@cause.try(:error_number) || @cause.try(:error_code)) then :invalid
        elsif @cause.class.name == "SQLite3::ConstraintException" then :invalid
        end
      end

      # Nil for a commit, at which a deferred constraint fails.
      def statement = @statement ||= STATEMENT.match(@error.try(:sql).to_s.scrub)

      def at_commit? = @error.is_a?(ActiveRecord::InvalidForeignKey) && statement.nil?

      def table = postgres(:TABLE_NAME) || statement&.[](:table)&.delete('"`')

      # These fields are the same in every language that the server may speak.
      def postgres(field)
        @cause.result&.error_field(PG.const_get("PG_DIAG_#{field}")) if defined?(PG::Error) && @cause.is_a?(PG::Error)
      end

      def postgres_names
        key = postgres(:MESSAGE_DETAIL).to_s[/\A[^(]*\((.*?)\)=\(/, 1]
        [ postgres(:COLUMN_NAME), postgres(:CONSTRAINT_NAME), *key.to_s.scan(/\w+/) ].compact
      end

      def constrained(names)
        @error.connection_pool.with_connection do |connection|
          definitions = { "PRIMARY" => connection.primary_keys(table) }
          connection.indexes(table).each { |index| definitions[index.name] = index.columns }
          checks = connection.supports_check_constraints? ? connection.check_constraints(table) : []
          checks.each { |check| definitions[check.name] = check.expression }
          definitions.values_at(*names).join(" ").gsub(/'[^']*'/, "").scan(/\w+/)
        end
      end
  end
end
