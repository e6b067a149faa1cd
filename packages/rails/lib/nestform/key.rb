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

    # MariaDB's JSON columns are text.
    attribute :result, :json

    # How far ahead a client's clock may be, and still have its keys kept until they are old by that clock too.
    LARGEST_LEAD = 180.days

    class << self
      def purge = where(expires_at: ...Time.current).in_batches.delete_all

      # `text` is what the client sent, and starts with the time by its clock.
      def build(text, scope:, **attributes)
        issued_at = text.b[/\A(\d{1,13})-/, 1]&.then { |milliseconds| Time.at(milliseconds.to_r / 1000) }
        start = issued_at&.between?(Time.current, LARGEST_LEAD.from_now) ? issued_at : Time.current
        expires_at = start + Nestform.config.key_retention
        digest = Digest::SHA256.hexdigest("#{owner(scope).to_json} #{text.b.dump}")
        new(digest:, issued_at:, expires_at:, **attributes)
      end

      # Counts a save of the record with this name. False if there has been one that this transaction cannot see.
      def count_turn(name)
        # It sorts after every key. Among them, MySQL would deadlock it with a repeat that waits for this save's key.
        digest = "turn-#{Digest::SHA256.hexdigest(name)}"
        turn = { body_digest: SecureRandom.hex, expires_at: Nestform.config.key_retention.from_now }
        last = uncached { find_by(digest:) }
        last ? where(last.slice(:id, :body_digest)).update_all(turn) == 1 : create!(digest:, url_digest: "", **turn)
      rescue ActiveRecord::RecordNotUnique
        false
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

    # Inserts the key, as the first statement of a transaction.
    def claim
      save!
    rescue ActiveRecord::RecordNotUnique
      raise Taken
    end

    # The key that has taken this one's place.
    def find_stored = Key.uncached { Key.find_by(digest:) || find_committed }

    # Whether this request's own connection can see the key, and so what its save has written.
    def visible? = !@from_elsewhere

    def void? = result.nil?

    # Whether a missing key proves that its save never arrived: it is too young to have been purged. A time far in the
    # future comes from a wrong clock, and proves nothing.
    def absence_is_proof? = !issued_at.nil? && (Time.current - issued_at).abs < Nestform.config.key_retention

    protected
      attr_writer :from_elsewhere

    private
      # Under REPEATABLE READ, a transaction of the app's own never sees what was committed after it began.
      def find_committed
        connection = Key.connection_pool.checkout
        row = connection.select_one(Key.where(digest:)) or raise Refusal.collision
        Key.instantiate(row).tap { |key| key.from_elsewhere = true }
      ensure
        Key.connection_pool.checkin(connection) if connection
      end
  end
end
