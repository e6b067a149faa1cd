module Nestform
  # A record's id on the wire: a string, an integer, or a list of those for a composite key.
  module Id # :nodoc:
    LARGEST_IN_JAVASCRIPT = 2**53 - 1

    class << self
      # Nil for a new record. An Active Model object may have no id at all.
      def of(record)
        record.is_a?(ActiveRecord::Base) ? (record.id unless record.new_record?) : record.try(:id)
      end

      # The class that finds it by that id. Under single-table inheritance its type may have changed.
      def finder(record) = record.class.descends_from_active_record? ? record.class : record.class.base_class

      def as_json(id)
        return id.map { |part| as_json(part) } if id.is_a?(Array)

        id.is_a?(Integer) && id.abs > LARGEST_IN_JAVASCRIPT ? id.to_s : id.as_json
      end

      # Equal for 7 and "7", since form data has only strings.
      def comparable(id) = id.is_a?(Array) ? id.map { |part| comparable(part) } : id.as_json.to_s

      # The record's id as JavaScript writes it: "7", "4,A", or "" for a new one.
      def key(record)
        id = of(record)
        id.is_a?(Integer) ? id.to_s.freeze : Array.wrap(comparable(id)).join(",")
      end

      def index(records) = records.index_by { |record| comparable(record.id) }

      def absent?(id) = id.nil? || id == ""

      def fits?(id, model)
        return part?(id) unless model&.composite_primary_key?

        id.is_a?(Array) && id.size == model.primary_key.size && id.all? { |part| part?(part) }
      end

      private
        def part?(part) = part.is_a?(Integer) || (part.is_a?(String) && Field.text?(part))
    end
  end
end
