module Nestform
  module Generators # :nodoc:
    class FormGenerator < Rails::Generators::NamedBase
      SECRET = /password|digest|token|secret|encrypted|_key\z/
      TIMESTAMPS = %w[ created_at updated_at created_on updated_on ].freeze

      desc "Writes a first form from a model's columns and associations, for you to trim."

      def create_form
        model = class_name.safe_constantize
        unless model.is_a?(Class) && model < ActiveRecord::Base && model.table_exists?
          raise Thor::Error, "nestform: #{class_name} is not a model with a table. Generate it, and run `bin/rails db:migrate`."
        end

        create_file File.join("app/forms", class_path, "#{file_name}_form.rb"), <<~RUBY
          # A client can read and write all that is listed here. Take out what it should not.
          class #{class_name}Form < Nestform::Form
          #{body_of(model).indent(2)}
          end
        RUBY
      end

      private
        # `path` holds the associations that lead to the model.
        def body_of(model, path = [])
          links = model.reflect_on_all_associations(:belongs_to).reject { |link| leads_back?(link, path.last) }
          owned = model.nested_attributes_options.keys.map { |name| model.reflect_on_association(name) }.reject(&:belongs_to?)
          lines = [ attributes_of(model, path.last), *links.map { |link| link_to(link) }, *owned.map { |each| rows_of(each, path) } ]
          lines.compact.join("\n\n")
        end

        def leads_back?(link, parent) = parent && link.foreign_key == parent.foreign_key

        def attributes_of(model, parent)
          keys = model.reflect_on_all_associations(:belongs_to).flat_map { |link| [ *link.foreign_key, link.foreign_type ] }
          hidden = [ "id", model.inheritance_column, model.locking_column, *TIMESTAMPS, *keys, *parent&.foreign_key, parent&.type ]
          counters = model.reflect_on_all_associations(:has_many).map { |list| "#{list.name}_count" } & model.column_names
          names = (model.column_names - hidden - counters).grep_v(SECRET) + files_and_rich_text(model)

          lines = names.each_slice(6).map { |slice| "attributes #{slice.map { |name| name.to_sym.inspect }.join(", ")}" }
          (lines + counters.map { |name| "attribute :#{name}, readonly: true" }).join("\n").presence
        end

        def files_and_rich_text(model)
          rich_text = model.reflect_on_all_associations(:has_one).filter_map { |each| each.name[/\Arich_text_(.+)/, 1] }
          Array(model.try(:reflect_on_all_attachments)).map(&:name) + rich_text
        end

        def link_to(link)
          return "# belongs_to :#{link.name} is polymorphic: give it a scope, and a subtype for each class." if link.polymorphic?

          "# Say which records a person may choose, or `scope: :any`.\n" \
            "belongs_to :#{link.name}, scope: -> { #{link.klass}.none }"
        end

        def rows_of(association, path)
          line = "#{association.collection? ? "has_many" : "has_one"} :#{association.name}"
          line += ", position: :position" if association.collection? && association.klass.column_names.include?("position")
          return "#{line}, form: self" if association.klass == association.active_record
          return if path.include?(association)

          "#{line} do\n#{body_of(association.klass, [ *path, association ]).indent(2)}\nend"
        end
    end
  end
end
