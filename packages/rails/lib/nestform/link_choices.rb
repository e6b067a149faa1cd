module Nestform
  # The records that a link offers, as ids and titles.
  class LinkChoices # :nodoc:
    WITH_DESCRIPTION = 50
    PAGE = 25

    def initialize(form, link)
      @form, @link, @scope = form, link, Scope.new(form, link)
      @title, @polymorphic = link.options[:title], link.reflection.polymorphic?
    end

    # Nil if there are so many that they must be searched.
    def all
      lists = models.map { |model| @scope.first(model, WITH_DESCRIPTION + 1) }
      return if lists.sum(&:size) > WITH_DESCRIPTION

      models.zip(lists).flat_map do |model, records|
        choices = choices_of(records.grep(model))
        # They are sorted here, since the database would sort all 100,000 to find that there are more than 50.
        @scope.ordered?(model) ? choices : choices.sort_by { _1["label"].scrub.unicode_normalize(:nfkd).downcase }
      end
    end

    # Pages count from 1.
    def search(text, page)
      count = page * PAGE
      found = models.flat_map do |model|
        Matches.new(@form, @link, @scope, model).first(text, count + 1) { |record| title_of(record) }
      end
      { "choices" => choices_of(found.drop(count - PAGE).first(PAGE)), "hasMore" => found.size > count }
    end

    # Of the records that are linked already, in the scope or not. A polymorphic link's are under "Client 5".
    def titles_of(records)
      # A polymorphic link may point at a class that the form does not list.
      records = records.select { |record| type_of(record) } if polymorphic?
      preload(records) if @link.options[:scope] && records.any?
      records.each_with_object({}) { |record, titles| titles[key_of(record)] ||= title_of(record) }.except!("")
    end

    private
      def polymorphic? = @polymorphic

      def models = @models ||= polymorphic? ? @link.schema.subtypes.map(&:model) : [ @link.reflection.klass ]

      # A title that is not a column may read the associations that the scope preloads.
      def preload(records)
        return if !@title.is_a?(Proc) && records.first.has_attribute?(@title)

        models.each { |model| Preloading.associations(records.grep(model), @scope.preloads(model)) }
      end

      def key_of(record) = polymorphic? ? "#{type_of(record)} #{Id.key(record)}" : Id.key(record)

      def choices_of(records)
        records.uniq.map do |record|
          { "value" => Id.as_json(record.id), "label" => title_of(record), "type" => type_of(record) }.compact
        end
      end

      def type_of(record) = (@link.schema.for_record(record).type_name if polymorphic?)

      def title_of(record)
        (@title.is_a?(Proc) ? @form.instance_exec(record, &@title) : record.public_send(@title)).to_s
      end
  end
end
