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
        link, schema = follow(@path.split(".", -1)) if @path.is_a?(String)
        return link if link && offered?(link, schema)

        raise Refusal.because(404, "this form has no such link to search.")
      end

      def follow(steps)
        *way, name = steps
        schema = way.reduce(@form.class.schema.for_record(@form.record)) do |above, step|
          above&.relation(step)&.schema || above&.subtypes&.find { |type| type.type_name == step }
        end
        [ schema&.relation(name), schema ]
      end

      # The rows are loaded only if one of them may be allowed what a new row is not.
      def offered?(link, schema)
        permissions = Permissions.new(@form)
        return true if Outline.new(permissions).offers?(link, schema)

        @form.class.schema.asks_rows? && Rendering.new(permissions).outline.offers?(link, schema)
      end
  end
end
