module Nestform
  # Brings loaded records up to date from fresh copies. Unlike `reload`, it keeps their unsaved changes, their new rows,
  # and whatever else the app has preloaded. It adds no row to a relation: the app may have left that out on purpose.
  class Refresh # :nodoc:
    def self.values(copies)
      copies.each do |record, copy|
        outdated = (copy.class.column_names - record.class.readonly_attributes.to_a).select do |name|
          record.has_attribute?(name) && !record.attribute_changed?(name) && !copy.attribute_changed?(name) &&
            record.read_attribute_before_type_cast(name) != copy.read_attribute_before_type_cast(name)
        end
        outdated.each { |name| record[name] = copy[name] }
        record.clear_attribute_changes(outdated)
      end
    end

    def initialize
      @seen = Set[].compare_by_identity
      @unloaded = {}.compare_by_identity
    end

    # Goes down the associations that the form writes, as far as they are loaded. `copies` maps each record to its copy.
    def call(copies, base)
      copies = copies.select { |record, _| @seen.add?(record) }
      Refresh.values(copies)
      copies.keys.group_by { |record| base.for_record(record) }.each do |schema, records|
        schema.fields.flat_map { |field| field.preloads.keys }.product(records) { |name, record| forget(record, name) }
        schema.relations.select(&:writable?).each do |relation|
          owners = records.select { |record| loaded?(record.association(relation.name.to_sym)) }
          call(take_rows(copies.slice(*owners), relation), relation.schema) if owners.any?
        end
      end
    end

    # The stored rows that a loaded association lacks.
    def unloaded(association) = @unloaded.fetch(association, [])

    private
      def loaded?(association)
        join = association.reflection.through_reflection
        association.loaded? || (join && association.owner.association(join.name).loaded?)
      end

      # Rich text and files are loaded again, unless the app has changed them.
      def forget(record, name)
        association = record.association(name)
        return unless association.loaded? && Preloading.loaded(association).none?(&:changed_for_autosave?)

        association.reset
        Preloading.association([ record ], name)
      end

      # Returns the loaded rows that are still there, each with its copy.
      def take_rows(copies, relation)
        [ copies.keys, copies.values ].each { |records| relation.preload(records) }
        copies.each_with_object({}.compare_by_identity) do |(owner, copy), known|
          association, stored = owner.association(relation.name.to_sym), relation.rows_of(copy).index_by(&:itself)
          loaded = Preloading.loaded(association)
          loaded.each { |row| known[row] = stored[row] if stored.key?(row) }
          # A belongs_to follows its foreign key by itself.
          next if relation.macro == :belongs_to

          @unloaded[association] = stored.keys - loaded
          keep(association, loaded.select { |row| row.new_record? || stored.key?(row) })
        end
      end

      def keep(association, rows)
        return association.target = rows if association.reflection.collection?
        # The app has built a has_one for want of a stored one, and someone has stored one since.
        raise Refusal.conflict(association.owner) if rows.any? && unloaded(association).any?

        association.target = rows.first
      end
  end
end
