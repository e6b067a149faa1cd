module Nestform
  # A row's `_key`, and the record that it became. It travels among the row's attributes through the model's own
  # nested writer, so it meets exactly the record that Rails builds or picks, or none if Rails rejects the row.
  class RowKey # :nodoc:
    ATTRIBUTE = "_nestform_key"

    module Writer
      def _nestform_key=(key)
        key.record = self
      end
    end

    attr_reader :name
    attr_accessor :record

    def initialize(name)
      @name = name
    end

    # For `reject_if: :all_blank`, and procs like it.
    def blank? = true

    def outcome
      record&.persisted? ? { "_key" => name, "id" => Id.as_json(record.id) } : { "_key" => name, "rejected" => true }
    end
  end
end
