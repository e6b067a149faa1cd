module Nestform
  # What a client may read and write of a record and its rows. Nothing undeclared is read or written.
  #
  #   class PostForm < Nestform::Form
  #     attributes :title, :published_on
  #     belongs_to :author, scope: -> { context.current_user.authors }
  #     has_many(:comments, position: :position) { attributes :body }
  #   end
  class Form
    class << self
      # Names the model, where the form's own name does not: PostForm is for Post.
      def model(model)
        @find_model = -> { model }
      end

      # Gives the generated class its URL, where the routes do not.
      def url(url)
        @declared_url = url
      end

      # Takes readonly:, create_only:, write_only:, sensitive:, required: and type:.
      def attributes(*names, **options)
        options.assert_valid_keys(Field::OPTIONS)
        names.each { |name| own_declarations[name.to_s] = ->(schema) { Field.new(schema, name.to_s, options) } }
      end

      def attribute(name, **options) = attributes(name, **options)

      # Rows that the record owns or, with `ids: true`, records that it links to.
      def has_many(name, **options, &)
        options.assert_valid_keys(:form, :readonly, :position, :position_from, :movable, :ids, :scope)
        relation(:has_many, name, options, &)
      end

      # One row that the record owns.
      def has_one(name, **options, &)
        options.assert_valid_keys(:form, :readonly)
        relation(:has_one, name, options, &)
      end

      # A link to one record. If its form has something to write, that record can also be edited or created.
      def belongs_to(name, **options, &)
        options.assert_valid_keys(:form, :readonly, :scope)
        relation(:belongs_to, name, options, &)
      end

      # A class that a row may have, under single-table inheritance or a polymorphic belongs_to.
      def subtype(model, &)
        subtype_forms << Class.new(self).nest("#{label}.#{model.name}", -> { model }, &)
      end

      attr_reader :declared_url # :nodoc:

      # Made on first use, since it needs the database.
      def schema = @schema ||= Schema.new(self) # :nodoc:

      def label = @label || name # :nodoc:

      def subtype_forms = @subtype_forms ||= [] # :nodoc:

      def declarations # :nodoc:
        self == Form ? {} : superclass.declarations.merge(own_declarations)
      end

      def model_class # :nodoc:
        return @find_model.call if @find_model
        return if self == Form

        model_named_alike || superclass.model_class
      end

      protected
        def nest(label, find_model, &block)
          @label, @find_model = label, find_model
          class_eval(&block) if block
          self
        end

      private
        def own_declarations = @own_declarations ||= {}

        def relation(macro, name, options, &block)
          place = "#{label}.#{name}"
          Relation.check_options(place, macro, options)
          raise ConfigurationError, "#{place} has both a form: and a block. Keep one." if options[:form] && block

          form = options[:form] || Class.new(Form).nest(place, -> { schema.model_of(name) }, &block)
          # A form: may be shared, so it has to declare the position itself.
          declare_position(form, options[:position]) unless options[:form]
          own_declarations[name.to_s] = ->(schema) { Relation.new(schema, macro, name.to_s, form, options) }
        end

        def declare_position(form, position)
          form.attribute(position) if position && !form.declarations.key?(position.to_s)
        end

        def model_named_alike
          stem = name.to_s.delete_suffix("Form")
          [ stem, stem.demodulize ].map(&:safe_constantize).grep(Class).find { |model| model < ActiveRecord::Base }
        end
    end

    attr_reader :record

    # For scopes to read. `save_form` makes it the controller, unless there is one already.
    attr_accessor :context

    def initialize(record, context: nil)
      model = self.class.schema.model
      unless model && record.is_a?(model)
        raise ConfigurationError, "#{self.class.label} is for #{model || "no model"}, and was given a " \
          "#{record.class}. If that is right, add `model #{record.class}` to the form."
      end

      @record, @context = record, context
    end

    # The record and its rows, loaded with one query for each relation.
    def as_json(_options = nil) = Rendering.of(self.class.schema, record)

    def with_record(record) = dup.tap { |form| form.record = record } # :nodoc:

    protected
      attr_writer :record
  end
end
