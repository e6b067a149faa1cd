module Nestform
  # An idempotency key that has been used: by a save, which left its `result`, or by settling, which made it void.
  #
  # Whoever inserts the key first wins. The unique index makes a second insert wait for the first one's transaction,
  # and fail if that commits. Nothing is read beforehand, since a read cannot see a save that is still running.
  class Key < ActiveRecord::Base # :nodoc:
    class Taken < StandardError; end

    self.table_name = "#{table_name_prefix}nestform_keys#{table_name_suffix}"
    # Looking it up inside the transaction would be a read, after which SQLite may refuse to wait for its lock.
    self.primary_key = "id"

    class << self
      def purge = where(expires_at: ...Time.current).in_batches.delete_all

      # `text` is what the client sent, and starts with the time by its clock.
      def build(text, scope:, **attributes)
        issued_at = text.b[/\A(\d{1,13})-/, 1]&.then { |milliseconds| Time.at(milliseconds.to_r / 1000) }
        expires_at = [ Time.current, issued_at ].compact.max + Nestform.config.key_retention
        digest = Digest::SHA256.hexdigest("#{owner(scope).to_json} #{text.b.dump}")
        new(digest:, issued_at:, expires_at:, **attributes)
      end

      def check_table(model)
        unless connection_pool == model.connection_pool
          raise ConfigurationError, "#{model} is not in the primary database, so its save cannot share a transaction " \
            "with its key. Move it there, or save it with the rails() dialect, which sends no key."
        end
        return if table_exists?

        raise ConfigurationError, "the table #{table_name} is missing. " \
          "Run `bin/rails generate nestform:install` and `bin/rails db:migrate`."
      end

      private
        def owner(scope)
          case scope
          when nil, String, Symbol, Integer then scope.to_s
          when Array then scope.map { |part| owner(part) }
          when ActiveRecord::Base then [ scope.class.polymorphic_name, scope.id ]
          else
            raise ConfigurationError, "nestform_scope gave a #{scope.class}, which may not be the same next time. " \
              "Define it in the controller to return a record, an id, or a list of those."
          end
        end
    end

    attr_accessor :issued_at

    # Inserts the key and runs the block in the same transaction. If the key is taken, returns the one that is stored.
    def claim
      Transaction.run(Key) do
        insert
        yield
      end
      nil
    rescue Taken
      Key.uncached { Key.find_by(digest:) } or retry
    end

    def void? = result.nil?

    # Whether a missing key proves that its save never arrived: it is too young to have been purged. A time far in the
    # future comes from a wrong clock, and proves nothing.
    def absence_is_proof? = !issued_at.nil? && (Time.current - issued_at).abs < Nestform.config.key_retention

    private
      def insert
        save!
      rescue ActiveRecord::RecordNotUnique
        raise Taken
      end
  end
end
