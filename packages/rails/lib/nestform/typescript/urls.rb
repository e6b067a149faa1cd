module Nestform
  class TypeScript
    # Finds a form's `url` and `recordUrl` in the routes of the controller that is named after its model.
    class Urls
      PARAMETER = /[:*](\w+)/
      # Such as (.:format) and (/:locale). They may nest.
      OPTIONAL_PART = /(?<part>\((?:[^()]|\g<part>)*\))/

      def initialize(routes)
        @routes = routes.routes.select { |route| route.defaults[:action].in?(%w[ create update show ]) }
      end

      def options_for(schema)
        form = schema.form
        declared = form.declared_url || (form.inherited_url unless own_namespace?(schema))
        return { url: declared } if declared

        routes = routes_for(schema)
        collection = path_of(routes, "create")
        member = path_of(routes, "update") || path_of(routes, "show")
        collection ||= member.delete_suffix("/:id") if member&.end_with?("/:id")
        url = expression(collection, schema)
        return { url: } if url && member == "#{collection}/:id"

        { url:, recordUrl: record_url(member, schema) }.compact
      end

      private
        def resource_of(schema) = schema.model.model_name.element.pluralize

        def namesake_of(schema)
          [ schema.form.name.deconstantize.underscore.presence, resource_of(schema) ].compact.join("/")
        end

        # Admin::PostForm < PostForm goes to admin/posts, if there is such a controller, whatever its parent says.
        def own_namespace?(schema)
          schema.form.name.deconstantize != schema.form.superclass.name.to_s.deconstantize &&
            @routes.any? { |route| route.defaults[:controller] == namesake_of(schema) }
        end

        # Admin::PostForm prefers admin/posts. PostForm prefers posts, and makes do with api/posts.
        def routes_for(schema)
          by_controller = @routes.group_by { |route| route.defaults[:controller].to_s }
          by_controller.select! { |controller, _| controller.split("/").last == resource_of(schema) }
          namesake = namesake_of(schema)
          return by_controller[namesake] if by_controller.key?(namesake)
          return by_controller.values.flatten unless by_controller.many?

          raise ConfigurationError, "#{schema.label} could be served by #{by_controller.keys.to_sentence}. " \
            "Say which in the form: url \"/#{by_controller.keys.first}\"."
        end

        def path_of(routes, action)
          paths = routes.select { |route| route.defaults[:action] == action }.map { |route| route.path.spec.to_s }
          paths.map { |path| path.gsub(OPTIONAL_PART, "") }.min_by { |path| path.scan(PARAMETER).size }
        end

        def record_url(path, schema)
          url = expression(path, schema)
          url.is_a?(String) ? Code::Source.new("() => #{Code.flat(url)}") : url
        end

        # Nil when the path needs something that the form does not have.
        def expression(path, schema)
          return path unless path&.match?(PARAMETER)

          values = path.scan(PARAMETER).flatten.index_with { |name| parameter(name, schema) }
          return unless values.values.all?

          template = path.gsub(PARAMETER) { "${#{values[$1]}}" }
          Code::Source.new("(record) => `#{template}`")
        end

        def parameter(name, schema)
          if name == "id" then schema.model.try(:composite_primary_key?) ? "[record.id].flat().join('_')" : "record.id"
          elsif schema.fields.any? { |field| field.name == name }
            "encodeURIComponent(`${record.#{Fields.property(name)}}`)"
          else schema.relations.filter_map { |link| parent_parameter(name, link) }.first
          end
        end

        # Such as :post_id, or :post_slug under `resources :posts, param: :slug`.
        def parent_parameter(name, link)
          return unless link.macro == :belongs_to && name.start_with?("#{link.name}_")

          key, parent = name.delete_prefix("#{link.name}_"), "record.#{Fields.property(link.name)}"
          if key == "id" then "#{parent}?.id"
          elsif link.schema.fields.any? { |field| field.name == key }
            "encodeURIComponent(`${#{parent}?.#{Fields.property(key)}}`)"
          end
        end
    end
  end
end
