module Nestform
  # Finds each validation error's row. Rails' own keys cannot: what `comments[1]` counts varies, and without
  # `index_errors` it keeps just one of the errors that two rows have in common. So each row is asked for its own.
  class ErrorPaths # :nodoc:
    # A row with neither an id nor a key is not `named`. Its path is that of its list.
    Place = Struct.new(:schema, :path, :named)

    def initialize(form, payload, moves)
      @restrictions, @moves = payload.restrictions, moves
      @keys = {}.compare_by_identity
      payload.keys.each { |key| @keys[key.record] = key.name }
      @root = form.record
      @places = {}.compare_by_identity
      locate(form.class.schema)
      @sources = ErrorSources.new(@places.transform_values(&:schema))
    end

    # `culprit` is the record that an exception blames, which may be none of the form's.
    def to_a(culprit = nil)
      entries = {}
      # Parents repeat their rows' errors. They come first, so a row's own entry replaces its parent's copy.
      [ culprit, *@sources.owners.keys, *@places.keys ].compact.each do |holder|
        holder.errors.each do |error|
          source = source_of(error)
          next if summary?(source)

          entries[[ source.base.object_id, source.attribute, source.message ]] = entry(holder, error)
        end
      end
      entries.values.uniq.presence || [ { "path" => [], "message" => Messages.error(:invalid) } ]
    end

    private
      def locate(schema)
        @places[@root] = Place.new(schema.for_record(@root), [], true)
        queue = [ @root ]
        while (record = queue.shift)
          @places[record].schema.relations.select { |each| @restrictions.shown?(each, record) }.each do |relation|
            as_sent(record, relation).each do |row|
              queue << row unless @places.key?(row)
              @places[row] ||= place_of(row, relation, @places[record])
            end
          end
        end
      end

      def as_sent(record, relation) = Array.wrap(@moves.rows_as_sent(record.association(relation.name.to_sym)))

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
        return false unless error.type == :invalid && error.base.class.try(:reflect_on_association, error.attribute)

        rows = Preloading.loaded(error.base.association(error.attribute))
        rows.any? { |row| row.errors.any? && (@places.key?(row) || @sources.owners.key?(row)) }
      end

      def entry(holder, error)
        source = source_of(error)
        record, member = @sources.input_for(source) || @sources.input_for(error)
        return on_member(record, member, member.name, source.message) if member

        error = source if @places.key?(source.base)
        return on_record(@sources.owners[holder], error.full_message) unless @places.key?(error.base)

        on_attribute(error)
      end

      # An error with no input of its own to stand beside needs its subject in the message.
      def on_attribute(error)
        record, attribute = error.base, error.attribute.to_s
        name = attribute[/\A[^.\[]*/]
        member = @places[record].schema.member_known_as(name)
        return on_hidden(record, member) if member && !@restrictions.shown?(member, record)
        place = @places[record]
        return on_record(record, error.full_message) if !place.named || name != attribute || name == "base"
        # The path keeps its name, for a client that has a field of its own by that name.
        return { "path" => [ *place.path, name ], "message" => error.full_message } unless member

        on_member(record, member, name == member.try(:column_name) ? member.name : name, error.message)
      end

      def on_member(record, member, name, message)
        place = @places[record]
        return on_hidden(record, member) unless @restrictions.shown?(member, record)
        return on_record(record, with_subject(member, message)) unless place.named

        { "path" => [ *place.path, name ], "message" => message }
      end

      # The model's own message may quote the value.
      def on_hidden(record, member) = on_record(record, with_subject(member, Messages.error(:invalid)))

      def on_record(record, message) = { "path" => @places[record]&.path || [], "message" => message }

      def with_subject(member, message) = Messages.full(Labels.of(member), message)
  end
end
