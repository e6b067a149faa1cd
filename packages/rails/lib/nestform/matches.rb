module Nestform
  # The records of one class, in a link's scope, that fit what a person has typed.
  class Matches # :nodoc:
    # Databases disagree about the backslash.
    ESCAPE = "!".freeze

    def initialize(form, link, scope, model)
      @form, @link, @scope, @model = form, link, scope, model
    end

    # The block gives a record's title.
    def first(text, count, &title_of)
      records, words = @scope.narrowable(@model), text.split
      return [] unless records

      title = title_column(records.klass)
      search = @link.options[:search] || title
      return by_title(records, words, &title_of).first(count) if search.nil? && words.any?

      records = search.is_a?(Proc) ? by_lambda(records, search, text) : by_columns(records, search, words) if words.any?
      in_order(records, title).limit(count).to_a.grep(@model)
    end

    private
      def column_of(model, name) = model.columns_hash[model.attribute_aliases.fetch(name.to_s, name.to_s)]

      def encrypted?(model, column) = model.try(:encrypted_attributes)&.include?(column.name.to_sym)

      def title_column(model)
        title = @link.options[:title]
        column = column_of(model, title) unless title.is_a?(Proc)
        column.name if column && !encrypted?(model, column)
      end

      # With the id last, so that pages do not overlap.
      def in_order(records, title)
        records = records.order(title.to_sym) if title && records.order_values.empty?
        records.order(*Array(records.primary_key).map(&:to_sym))
      end

      # The database cannot compare a title that a method makes, or that is encrypted.
      def by_title(records, words)
        words = words.map(&:downcase)
        records.unscope(:order).find_each.lazy.grep(@model).select do |record|
          title = yield(record).downcase
          words.all? { |word| title.include?(word) }
        end
      end

      # Whatever it returns, only what is in the scope counts.
      def by_lambda(records, search, text)
        found = search.arity == 1 ? @form.instance_exec(text, &search) : @form.instance_exec(records, text, &search)
        is_relation = found.is_a?(ActiveRecord::Relation) && found.table_name == records.table_name
        return @scope.confine(found, @model) if is_relation
        return records.where(records.primary_key => found.map(&:id)) if found.is_a?(Array) && found.all?(records.klass)

        raise ConfigurationError, "the search: of #{@link.place} gave no #{@model} records. Return a relation of them."
      end

      # Each word must be in one of the columns.
      def by_columns(records, names, words)
        columns = Array(names).map { |name| as_text(records.klass, name) }
        words.uniq.reduce(records) do |narrowed, word|
          matches = columns.product(patterns_for(word)).map { |column, pattern| column.matches(pattern, ESCAPE) }
          narrowed.where(matches.reduce(:or))
        end
      end

      # SQLite, and PostgreSQL in the C locale, ignore the case of ASCII alone.
      def patterns_for(word)
        spellings = word.ascii_only? ? [ word ] : [ word, word.downcase, word.capitalize, word.upcase ].uniq
        # Quoted as it is, or the column's type would normalise or encrypt it.
        spellings.map { |each| Arel::Nodes::Quoted.new("%#{ActiveRecord::Base.sanitize_sql_like(each, ESCAPE)}%") }
      end

      def as_text(model, name)
        column = column_of(model, name) or
          raise ConfigurationError, "#{@link.place} searches #{name}, which is not a column of #{model}. " \
            "For anything else, give a lambda: search: ->(records, text) { records.where(...) }."

        if encrypted?(model, column)
          raise ConfigurationError, "#{@link.place} searches #{name}, which is encrypted. Take it out of search:."
        end

        attribute = model.arel_table[column.name]
        is_postgres = model.connection_db_config.adapter.start_with?("post")
        return attribute if !is_postgres || (column.type.in?(%i[ string text ]) && !column.array?)

        Arel::Nodes::NamedFunction.new("CAST", [ attribute.as("text") ])
      end
  end
end
