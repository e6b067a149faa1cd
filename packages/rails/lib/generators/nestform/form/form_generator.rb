require_relative "../form_source"

module Nestform
  module Generators # :nodoc:
    class FormGenerator < Rails::Generators::NamedBase
      desc "Writes a first form from a model's columns and associations, for you to trim."

      def create_form
        model = class_name.safe_constantize
        unless model.is_a?(Class) && model < ActiveRecord::Base && model.table_exists?
          raise Thor::Error, "nestform: #{class_name} is not a model with a table. " \
            "Generate it, and run `bin/rails db:migrate`."
        end

        create_file File.join("app/forms", class_path, "#{file_name}_form.rb"), FormSource.new(class_name, model).to_s
      end
    end
  end
end
