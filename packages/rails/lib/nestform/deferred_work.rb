module Nestform
  # Rails leaves some of a save until its commit, or until after it. This does that part now, so that the answer shows
  # it, and a failure undoes the save.
  class DeferredWork # :nodoc:
    module Uploaded
      def upload = nil
    end

    # `assigned` are the records that are about to be saved. A `reload` would make them forget their files.
    def initialize(transaction, assigned)
      @transaction, @files = transaction, files_of(assigned)
    end

    def finish
      records = @transaction.records.grep(ActiveRecord::Base).select(&:persisted?)
      records.each { |record| touch(record) }
      @transaction.connections.each { |connection| check_constraints(connection) } if @transaction.nested?
      (@files | files_of(records)).each { |change| upload(change) }
    end

    private
      # `touch: true` raises the parent's lock_version just before the commit.
      def touch(record) = (record.send(:touch_deferred_attributes) if record.send(:has_defer_touch_attrs?))

      # The app's own commit comes too late for a 422. The savepoint leaves the constraints deferred.
      def check_constraints(connection)
        return unless connection.adapter_name.start_with?("Post")

        connection.transaction(requires_new: true) do
          connection.execute("SET CONSTRAINTS ALL IMMEDIATE")
          raise ActiveRecord::Rollback
        end
      end

      def files_of(records)
        changes = records.flat_map { |record| record.try(:attachment_changes)&.values || [] }
        changes.select { |change| change.respond_to?(:upload) && !change.is_a?(Uploaded) }
      end

      # Active Storage uploads after the commit, when a failure would leave a saved record with no file.
      def upload(change)
        uploads = change.try(:pending_uploads) || [ change ]
        blobs = uploads.reject { |each| each.attachable.class.in?([ String, ActiveStorage::Blob ]) }.map(&:blob)
        # A callback may have replaced the file, or attached one after the save.
        return unless blobs.all?(&:persisted?)

        @transaction.unless_committed { blobs.each(&:delete) }
        change.upload
        change.extend(Uploaded)
      end
  end
end
