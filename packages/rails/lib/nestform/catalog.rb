module Nestform
  # All the forms of the app.
  module Catalog # :nodoc:
    class << self
      # A form with no model is a base class for others.
      def forms = Form.descendants.select { |form| form.name && (form.model_class || form.subclasses.empty?) }

      def load_forms
        return if Rails.application.config.eager_load

        loader = Rails.autoloaders.main
        folders = loader.dirs.select { |folder| File.basename(folder) == "forms" }
        folders.flat_map { |folder| Pathname(folder).glob("**/*.rb") }.each do |file|
          loader.load_file(file)
        rescue ScriptError, StandardError
          # It will raise again for the request that needs it.
          next
        end
      end

      # Raises for an attribute that can never be saved. Any other mistake may only be a migration that has yet to run,
      # so it waits until the form is used.
      def check_types
        load_forms
        forms.each do |form|
          form.schema.reachable.each(&:fields)
        rescue Field::Unsupported
          raise
        rescue ConfigurationError, ActiveRecord::ActiveRecordError
          next
        end
      end
    end
  end
end
