require "yaml"

module Nestform
  # The messages of the gem and of the client, in the current locale. An app's own `nestform:` keys come first.
  #
  # The gem's locale files are not put on I18n's load path, since German would then be among every app's
  # `available_locales`.
  module Messages # :nodoc:
    FILES = Pathname(__dir__).glob("locale/*.yml").map { |file| YAML.safe_load_file(file, freeze: true) }
    SHIPPED = FILES.reduce(:merge).transform_values { |all| all.fetch("nestform") }.freeze

    # Rails has these. The English is for a locale that lacks them.
    OF_RAILS = {
      "blank" => "can't be blank", "invalid" => "is invalid", "inclusion" => "is not included in the list",
      "not_a_number" => "is not a number", "not_an_integer" => "must be an integer", "taken" => "has already been taken"
    }.freeze

    class << self
      def for_client
        of_rails = OF_RAILS.keys.index_with { |code| of_rails(code) }
        { **of_rails, "full_message" => full_format, **translations("messages") }
      end

      def full(attribute, message) = I18n.interpolate(full_format, { attribute:, message: })

      # One that the gem itself answers with.
      def error(code) = OF_RAILS.key?(code.to_s) ? of_rails(code.to_s) : translations("errors").fetch(code.to_s)

      private
        def full_format = I18n.t("errors.format", default: "%{attribute} %{message}")

        def of_rails(code)
          texts = %w[ activerecord.errors errors ].map { |scope| I18n.t("#{scope}.messages.#{code}", default: nil) }
          # The client has no value or attribute to fill in.
          texts.grep(String).grep_v(/%[{<]/).first || OF_RAILS.fetch(code)
        end

        # Each locale overrides those that it falls back on: de-AT, de, and at last English.
        def translations(section)
          layers = locales.reverse.flat_map { |locale| [ SHIPPED.dig(locale, section), of_app(locale, section) ] }
          layers.grep(Hash).reduce({}) { |all, layer| all.merge(layer.compact) }
        end

        def of_app(locale, section)
          return unless I18n.locale_available?(locale)

          I18n.t("nestform.#{section}", locale:, default: nil, fallback: false).as_json
        end

        def locales
          locale = I18n.locale.to_s
          fallbacks = I18n.backend.is_a?(I18n::Backend::Fallbacks) ? I18n.fallbacks[locale].map(&:to_s) : []
          [ locale, locale[/\A[a-z]*/i], *fallbacks, "en" ].uniq
        end
    end
  end
end
