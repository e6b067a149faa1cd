module Nestform
  # A row's `_key`, and the record that it became. It travels among the row's attributes through the model's own
  # nested writer, so it meets exactly the record that Rails builds or picks, or none if Rails rejects the row.
  class RowKey # :nodoc:
    ATTRIBUTE = "_nestform_key"

    module Writer
      def _nestform_key=(key)
        key.record = self
        # A new row loads what its links point at, and the app has had no chance to preload that.
        strict_loading!(false)
      end
    end

    attr_reader :name
    attr_accessor :record

    # For a saved row under a `reject_if`: a proc that gives it whole. See WholeRows.
    attr_accessor :whole

    def initialize(name)
      @name = name
    end

    # For `reject_if: :all_blank`, and procs like it.
    def blank? = true

    # A replaced row's entry has no `_key`. A client that does not know of those would send the row again.
    def outcome(replaced:)
      if replaced then { "replaced" => name }
      elsif record&.persisted? then { "_key" => name, "id" => Id.as_json(record.id) }
      else { "_key" => name, "rejected" => true }
      end
    end
  end
end
