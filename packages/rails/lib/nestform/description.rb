module Nestform
  # What a form says of itself to one person, in their language: the key `_form`. See docs/reference/gem-protocol.md.
  class Description # :nodoc:
    KEY = "_form".freeze
    PARAMETER = "_describe".freeze

    # As much of a locale's name as a browser is sure to take: de-AT of :de_AT_informal.
    LANGUAGE_TAG = /\A[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(?![a-z\d])/i

    def self.asked?(request) = request.query_parameters[PARAMETER].in?(%w[ 1 true ])

    # `records` are the rendered ones by schema, and `linked` by relation.
    def initialize(permissions, records, linked)
      @permissions, @linked = permissions, linked
      @outline = Outline.new(permissions, records)
      @offered = {}
    end

    def as_json
      {
        "locale" => I18n.locale.to_s.tr("_", "-")[LANGUAGE_TAG], "timeZone" => Time.zone&.tzinfo&.name,
        "label" => @outline.schemas.first.model.model_name.human, "messages" => Messages.for_client,
        "forms" => @outline.schemas.map { |schema| form_of(schema) }
      }
    end

    private
      def form_of(schema)
        members = schema.members.select { |member| @outline.shown?(member, schema) }
        members.to_h { |member| [ member.name, member_of(member, schema).compact ] }
      end

      def member_of(member, schema)
        {
          "label" => Labels.of(member), "hint" => Labels.hint_of(member),
          "as" => (member.options[:as] || member.try(:default_input))&.to_s,
          "required" => (true if member.required?), "readonly" => (true unless member.writable?),
          "limits" => limits_of(member).compact.presence,
          **(member.is_a?(Field) ? field_of(member) : relation_of(member, schema)),
          **RowStates.new(@permissions, member).to_h(@outline.new_rows_of(schema), @outline.records_of(schema))
        }
      end

      def limits_of(member)
        return %w[ min max ].zip(member.rules.lengths).to_h if member.try(:many?) || member.try(:list?)
        return {} unless member.is_a?(Field)

        numbers = member.secret? ? [] : member.rules.numbers(whole: member.kind == :integer)
        %w[ minLength maxLength min max ].zip(member.rules.lengths + numbers).to_h
      end

      def field_of(field) = field.options.key?(:choices) ? {} : { "choices" => Choices.default_for(field)&.as_json }

      def relation_of(relation, schema)
        types = relation.schema.subtypes.index_by(&:type_name)
        {
          "form" => @outline.schemas.index(relation.schema),
          "types" => types.transform_values { |type| @outline.schemas.index(type) }.presence,
          "rowLabels" => row_labels_of(relation), **(relation.options[:title] ? link_of(relation, schema) : {})
        }
      end

      # By type, with "" for the relation's own class.
      def row_labels_of(relation)
        return unless relation.many? && !relation.by_id?

        [ relation.schema, *relation.schema.subtypes ].to_h { [ _1.type_name.to_s, Labels.of_row(relation, _1) ] }
      end

      def link_of(link, schema)
        choices = LinkChoices.new(@permissions.form, link)
        titles = { "titles" => choices.titles_of(@linked.fetch(link, [])) }
        return { **titles, "choices" => [] } unless @outline.offers?(link, schema)

        all = @offered.fetch(link.declaration_key) { |key| @offered[key] = choices.all }
        { **titles, "choices" => all || [], "search" => (@outline.path_of(link, schema) unless all) }
      end
  end
end
