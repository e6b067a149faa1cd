module Nestform
  module Generators # :nodoc:
    # The Ruby of a first form, from a model's columns and associations.
    class FormSource
      SECRET = /passw|digest|token|secret|encrypted|apikey|(\A|_)(salt|otp|ssn|cvv|cvc)(_|\z)|_(ciphertext|bidx|key)\z/
      # No scope would guard an id.
      UNSAFE = /#{SECRET}|_id\z/
      TIMESTAMPS = %w[ created_at updated_at created_on updated_on ].freeze

      def initialize(class_name, model)
        @class_name, @model = class_name, model
      end

      def to_s
        <<~RUBY
          # A client can read and write all that is listed here. Take out what it should not.
          class #{@class_name}Form < Nestform::Form
            detect_conflicts

          #{body_of(@model).indent(2)}
          end
        RUBY
      end

      private
        # `path` holds the associations that lead to the model.
        def body_of(model, path = [])
          links = model.reflect_on_all_associations(:belongs_to).reject { |link| leads_back?(link, path.last) }
          nested = model.nested_attributes_options.keys.map { |name| model.reflect_on_association(name) }
          rows = nested.reject(&:belongs_to?).map { |association| rows_of(association, path) }
          lines = [ attributes_of(model, path.last), *links.map { |link| link_to(link) }, *rows ]
          lines.compact.join("\n\n")
        end

        def leads_back?(link, parent) = parent && link.foreign_key == parent.foreign_key

        def attributes_of(model, parent)
          links = model.reflect_on_all_associations(:belongs_to)
          keys = links.flat_map { |link| [ *link.foreign_key, link.foreign_type ] }
          keys += [ *parent.foreign_key, parent.type ] if parent
          hidden = [ "id", model.inheritance_column, model.locking_column, *TIMESTAMPS, *keys ]
          counters = model.column_names & model.reflect_on_all_associations(:has_many).map { "#{_1.name}_count" }
          encrypted = encrypted_in(model)
          # `ignore_case: true` keeps a second copy.
          hidden += encrypted.map { |name| "original_#{name}" }
          names = (model.column_names - hidden - counters).grep_v(UNSAFE) + files_and_rich_text(model).map(&:to_s)

          lines = (names - encrypted).map { _1.to_sym.inspect }.each_slice(6).map { "attributes #{_1.join(", ")}" }
          lines += (names & encrypted).map { |name| "attribute #{name.to_sym.inspect}, sensitive: true # Encrypted" }
          (lines + counters.map { |name| "attribute :#{name}, readonly: true" }).join("\n").presence
        end

        def encrypted_in(model)
          rich_text = model.reflect_on_all_associations(:has_one).select { _1.class_name =~ /EncryptedRichText\z/ }
          model.encrypted_attributes.to_a.map(&:to_s) + rich_text.map { _1.name.to_s.delete_prefix("rich_text_") }
        end

        def files_and_rich_text(model)
          rich_text = model.reflect_on_all_associations(:has_one).filter_map { |each| each.name[/\Arich_text_(.+)/, 1] }
          Array(model.try(:reflect_on_all_attachments)).map(&:name) + rich_text
        end

        def link_to(link)
          return "# belongs_to :#{link.name} needs a scope, and a subtype for each class." if link.polymorphic?

          "# Say which records a person may choose, or `scope: :any`.\n" \
            "belongs_to :#{link.name}, scope: -> { #{link.klass}.none }"
        end

        def rows_of(association, path)
          line = "#{association.collection? ? "has_many" : "has_one"} :#{association.name}"
          line += ", position: :position" if association.collection? && association.klass.has_attribute?(:position)
          return "#{line}, form: self" if association.klass == association.active_record
          return if path.include?(association)

          "#{line} do\n#{body_of(association.klass, [ *path, association ]).indent(2)}\nend"
        end
    end
  end
end
