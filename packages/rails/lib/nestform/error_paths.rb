module Nestform
  # Finds each validation error's row. Rails' own keys cannot: what `comments[1]` counts varies, and without
  # `index_errors` it keeps just one of the errors that two rows have in common. So each row is asked for its own.
  class ErrorPaths # :nodoc:
    # A row with neither an id nor a key is not `named`. Its path is that of its list.
    Place = Struct.new(:schema, :path, :named)

    def initialize(form, keys, moves)
      @moves = moves
      @keys = {}.compare_by_identity
      keys.each { |key| @keys[key.record] = key.name }
      @root = form.record
      @places = {}.compare_by_identity
      locate(form.class.schema)
    end

    # `culprit` is the record that an exception blames, which may be none of the form's.
    def to_a(culprit = nil)
      entries = {}
      # Parents repeat their rows' errors. They come first, so a row's own entry replaces its parent's copy.
      [ culprit, *@places.keys ].compact.each do |holder|
        holder.errors.each do |error|
          source = source_of(error)
          next if summary?(source)

          entries[[ source.base.object_id, source.attribute, source.message ]] = entry(holder, error)
        end
      end
      entries.values.uniq.presence || [ { "path" => [], "message" => I18n.t("errors.messages.invalid") } ]
    end

    private
      def locate(schema)
        @places[@root] = Place.new(schema.for_record(@root), [], true)
        queue = [ @root ]
        while (record = queue.shift)
          @places[record].schema.relations.each do |relation|
            as_sent(record, relation).each do |row|
              queue << row unless @places.key?(row)
              @places[row] ||= place_of(row, relation, @places[record])
            end
          end
        end
      end

      def as_sent(record, relation) = Array.wrap(@moves.rows_as_sent(record.association(relation.name.to_sym)))

      def in_memory(record, relation) = Array.wrap(record.association(relation.name.to_sym).target)

      def place_of(row, relation, above)
        schema, name = relation.schema.for_record(row), name_of(row)
        return Place.new(schema, above.path, false) unless above.named

        Place.new(schema, [ *above.path, relation.name, name ].compact, !name.nil?)
      end

      def name_of(row)
        if @keys.key?(row) then { "_key" => @keys[row] }
        elsif known_by_id?(row) then { "id" => Id.as_json(row.id_in_database) }
        end
      end

      # The client has not seen an id that this request has just given out.
      def known_by_id?(row) = !row.new_record? && !row.previously_new_record?

      def source_of(error)
        error = error.inner_error while error.is_a?(ActiveModel::NestedError)
        error
      end

      # `validates_associated` says "is invalid" of a relation whose rows say why.
      def summary?(error)
        return false unless error.type == :invalid

        relation = @places[error.base]&.schema&.relations&.find { |each| each.name == error.attribute.to_s }
        relation && in_memory(error.base, relation).any? { |row| row.errors.any? }
      end

      def entry(holder, error)
        source = source_of(error)
        error = source if @places.key?(source.base)
        place = @places[error.base] || @places[holder]
        # An error with no input of its own to stand beside needs its subject in the message.
        has_input = place&.named && error.attribute.to_s.exclude?(".")
        return { "path" => place&.path || [], "message" => error.full_message } unless has_input

        member = error.attribute.to_s unless error.attribute == :base
        { "path" => [ *place.path, *member ], "message" => error.message }
      end
  end
end
