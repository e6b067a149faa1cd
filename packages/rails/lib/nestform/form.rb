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

      # Refuses a save that would overwrite a value which someone else has changed meanwhile. It covers the rows too.
      def detect_conflicts
        @detects_conflicts = true
      end

      # Takes create_only:, write_only:, sensitive:, type: and choices:, and what every member takes: label:, hint:,
      # as:, if:, readonly:, when:, required: and errors_from:.
      def attributes(*names, **options)
        Options.check("#{label}.#{names.first}", options, Field::OPTIONS)
        names.map(&:to_s).each do |name|
          LogFilter.hide_parameter(name) if options[:write_only] || options[:sensitive]
          own_declarations[name] = ->(schema) { Field.new(schema, name, options) }
        end
      end

      def attribute(name, **options) = attributes(name, **options)

      # Rows that the record owns or, with `ids: true`, records that it links to.
      def has_many(name, **options, &)
        Options.check("#{label}.#{name}", options, %i[ form position position_from movable ids ] + Options::OF_LINKS)
        relation(:has_many, name, options, &)
      end

      # One row that the record owns.
      def has_one(name, **options, &)
        Options.check("#{label}.#{name}", options, [ :form ])
        relation(:has_one, name, options, &)
      end

      # A link to one record. If its form has something to write, that record can also be edited or created.
      def belongs_to(name, **options, &)
        Options.check("#{label}.#{name}", options, [ :form, *Options::OF_LINKS ])
        relation(:belongs_to, name, options, &)
      end

      # A class that a row may have, under single-table inheritance or a polymorphic belongs_to.
      def subtype(model, &block)
        own_subtype_forms << Class.new(self).become_subtype(model, block)
      end

      attr_reader :declared_url # :nodoc:

      # Made on first use, since it needs the database.
      def schema = @schema ||= Schema.new(self) # :nodoc:

      def label = @label || name # :nodoc:

      def detects_conflicts? = self != Form && (@detects_conflicts || superclass.detects_conflicts?) # :nodoc:

      def subtype? = !@subtype_model.nil? # :nodoc:

      def subtype_forms = inherited_subtype_forms + own_subtype_forms # :nodoc:

      # The URL of the nearest parent that is for the same records.
      def inherited_url # :nodoc:
        return if self == Form || !(model_class.nil? || model_class <= (superclass.model_class || Object))

        superclass.declared_url || superclass.inherited_url
      end

      def declarations # :nodoc:
        self == Form ? {} : superclass.declarations.merge(own_declarations)
      end

      def model_class # :nodoc:
        return @find_model.call if @find_model
        return if self == Form

        # Admin::ArticleForm < ArticleForm is for the model that its parent names, though there is an Article.
        alike = classes_named_alike - superclass.classes_named_alike
        alike.find { |model| model < ActiveRecord::Base } || superclass.model_class ||
          alike.find { |model| model < ActiveModel::Validations && model.method_defined?(:save) }
      end

      protected
        attr_reader :subtype_model, :subtype_block

        def classes_named_alike
          stem = name.to_s.delete_suffix("Form")
          self == Form ? [] : [ stem, stem.demodulize ].map(&:safe_constantize).grep(Class)
        end

        def become_subtype(model, block)
          @subtype_model, @subtype_block = model, block
          nest("#{superclass.label}.#{model.name}", -> { model }, &block)
        end

        def nest(label, find_model, &block)
          @label, @find_model = label, find_model
          class_eval(&block) if block
          self
        end

      private
        def own_declarations = @own_declarations ||= {}

        def own_subtype_forms = @own_subtype_forms ||= []

        # Each is made again below this form, so that it has this form's declarations too.
        def inherited_subtype_forms
          return [] if self == Form || subtype?

          @inherited_subtype_forms ||= superclass.subtype_forms.select { |form| inherits_subtype?(form.subtype_model) }
            .map { |form| Class.new(self).become_subtype(form.subtype_model, form.subtype_block) }
        end

        def inherits_subtype?(model)
          model <= (model_class || Object) && own_subtype_forms.none? { |form| form.subtype_model == model }
        end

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
    end

    attr_reader :record

    # For lambdas to read. It is the controller, unless it is given.
    attr_accessor :context

    def initialize(record, context: nil)
      model = self.class.schema.model
      unless model && record.is_a?(model)
        raise ConfigurationError, "#{self.class.label} is for #{model || "no model"}, and was given a " \
          "#{record.class}. If that is right, add `model #{record.class}` to the form."
      end

      @record, @context = record, context
    end

    # The record and its rows, loaded with one query for each relation. `describe: true` adds the labels, choices,
    # permissions and messages, for a page's props.
    def as_json(options = nil)
      action, is_for_page = Action.current, options.is_a?(Hash) && options[:describe]
      form = context ? self : dup.tap { |copy| copy.context = action&.controller }
      rendering = Rendering.new(Permissions.new(form))
      return rendering.json unless is_for_page || @is_described

      url = action&.describe_in_page(form) if is_for_page
      rendering.json.merge(Description::KEY => rendering.description.merge({ "url" => url }.compact))
    end

    def with_record(record) = dup.tap { |form| form.record = record } # :nodoc:

    # A copy whose JSON always has the description.
    def with_description = dup.tap { |form| form.is_described = true } # :nodoc:

    protected
      attr_writer :record, :is_described
  end
end
