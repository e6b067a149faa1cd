module Nestform
  # Answers `?_choices=line_items.item&_query=soap&_page=2`.
  class Search # :nodoc:
    LONGEST_QUERY = 200
    LAST_PAGE = 100

    def self.asked?(request) = (request.get? || request.head?) && request.query_parameters.key?("_choices")

    def initialize(form, request)
      @form = form
      @path, @text, @page = request.query_parameters.values_at("_choices", "_query", "_page")
    end

    def answer
      text, number = checked_text, checked_page
      found = LinkChoices.new(@form, offered_link).search(text, number)
      Answer.new(200, number == LAST_PAGE ? found.merge("hasMore" => false) : found)
    rescue Refusal => refusal
      Answer.new(refusal.status, refusal.body)
    end

    private
      def checked_text
        text = @text || ""
        return text.squish if text.is_a?(String) && text.size <= LONGEST_QUERY && Field.text?(text)

        raise Refusal.because(400, "_query must be text of at most #{LONGEST_QUERY} characters.")
      end

      def checked_page
        page = @page || "1"
        return page.to_i if page.is_a?(String) && page.b.match?(/\A\d{1,3}\z/) && page.to_i.between?(1, LAST_PAGE)

        raise Refusal.because(400, "_page must be a number from 1 to #{LAST_PAGE}.")
      end

      # A link that is hidden gets the same answer as one that is not there.
      def offered_link
        way = follow(@path.split(".", -1)) if @path.is_a?(String)
        return way.last.first if way.present? && offered?(way)

        raise Refusal.because(404, "this form has no such link to search.")
      end

      # Each relation on the way, with the schema that has it. Nil if a step is neither a relation nor a subtype.
      def follow(steps)
        schema = @form.class.schema.for_record(@form.record)
        steps.each_with_object([]) do |step, way|
          relation = schema.relation(step)
          way << [ relation, schema ] if relation
          schema = relation&.schema || schema.subtypes.find { |type| type.type_name == step } or return nil
        end
      end

      # The rows are loaded only if one of them may be allowed what a new row is not.
      def offered?(way)
        permissions = Permissions.new(@form)
        leads_there = ->(outline) { outline.offers?(*way.last) && way.all? { |step| outline.shown?(*step) } }
        return true if leads_there.call(Outline.new(permissions))

        @form.class.schema.asks_rows? && leads_there.call(Rendering.new(permissions).outline)
      end
  end
end
