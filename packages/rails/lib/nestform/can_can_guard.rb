module Nestform
  # CanCanCan's load_resource builds a new record from `post_params`, and the form would add each row again.
  module CanCanGuard # :nodoc:
    class << self
      def check(controller, form)
        schema, record = form.class.schema, form.record
        return unless record.try(:new_record?) && loaded_by_cancan?(controller, record)

        built = schema.relations.select { |each| each.many? && each.nested? && each.rows_of(record).any? }
        doubled = built.find { |relation| permitted(controller, schema)[relation.nested_key].present? } or return

        raise ConfigurationError, "CanCanCan has given this #{record.class} the request's #{doubled.name} already, " \
          "and the form would save them twice. Define `create_params` as `{}`, and authorise in persist:."
      end

      private
        def loaded_by_cancan?(controller, record)
          controller.respond_to?(:current_ability, true) && controller.view_assigns.values.any? { _1.equal?(record) }
        end

        # The methods that CanCanCan tries, in its order.
        def permitted(controller, schema)
          names = [ controller.action_name, controller.controller_name.singularize, schema.root_key, "resource" ]
          method = names.map { |name| "#{name}_params" }.find { |name| controller.respond_to?(name, true) }
          method ? controller.send(method) : {}
        end
    end
  end
end
