module Nestform
  # Loads associations in the ways that strict_loading allows.
  module Preloading # :nodoc:
    class << self
      # A new record has no stored rows, but may point at a stored record.
      def association(records, name)
        preload(records.select { |record| record.persisted? || record.association(name).reflection.belongs_to? }, name)
      end

      # The rich text and the files among these fields.
      def fields(records, fields) = associations(records, fields.map(&:preloads).reduce({}, :merge))

      # `associations` are as `includes` takes them.
      def associations(records, associations)
        preload(records.select(&:persisted?), associations) if associations.any?
      end

      def one_by_one(records, name)
        records.each do |record|
          association = record.association(name)
          next if association.loaded? || record.new_record?

          rows = association.klass ? association.scope.to_a : []
          association.target = association.reflection.collection? ? rows | association.target : rows.first
        end
      end

      # What Rails destroys with a record. An association may be strict by itself, as `has_rich_text` is by default in
      # a strict app, and then even a lenient record may not load it.
      def dependents(record, seen = Set[])
        return unless seen.add?(record)

        record.strict_loading!(false)
        record.class.reflect_on_all_associations.select { |each| each.options[:dependent] == :destroy }.each do |each|
          next unless each.strict_loading? || record.class.strict_loading_by_default

          one_by_one([ record ], each.name)
          loaded(record.association(each.name)).each { |row| dependents(row, seen) }
        end
      end

      # Not `Array.wrap`, which would ask an attachment, and so its blob, whether it is an array.
      def loaded(association) = association.reflection.collection? ? association.target : [ association.target ].compact

      # As when Rails loads lazily, the rows of a record that is not strict are not strict either.
      def pass_on_leniency(records)
        records.each do |record|
          yield(record).each { |row| row.strict_loading!(false) if row.strict_loading? } unless record.strict_loading?
        end
      end

      private
        def preload(records, associations) = ActiveRecord::Associations::Preloader.new(records:, associations:).call
    end
  end
end
