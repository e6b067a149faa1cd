module Nestform
  # The values of a `has_rich_text`: the HTML for an editor.
  class RichText # :nodoc:
    def initialize(name)
      @association = :"rich_text_#{name}"
    end

    def kind = :rich_text

    def list? = false

    def round_trips? = true

    def preloads = { @association => [] }

    def render(record) = record.public_send(@association)&.body&.to_trix_html

    alias as_sent render

    def comparable(value) = Cast.comparable(:string, value)

    def from_form_data(value) = value

    def fits?(value) = value.nil? || (value.is_a?(String) && Field.text?(value))

    # Rails does not take a nil for a change, and so would not save a nested row for it.
    def accept(value, _record) = value.to_s
  end
end
