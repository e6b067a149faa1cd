module Nestform
  # The one transaction of a request, on each database that it may write to. Inside one of the app's own it is a
  # savepoint, so a refusal still undoes it.
  class Transaction # :nodoc:
    WRITE_LOCK = Monitor.new
    MOST_STARTS = 20

    # Stands among a transaction's records, which is the one way to hear of its end that Rails 7.1 has too.
    class Listener
      def initialize(event, block)
        @event, @block = event, block
      end

      def trigger_transactional_callbacks? = true

      def before_committed! = nil

      def committed!(should_run_callbacks: true) = (@block.call if @event == :commit && should_run_callbacks)

      def rolledback!(**) = (@block.call if @event == :rollback)
    end

    # For a connection. A `transaction` block would join the gem's, and its rollback would then undo nothing.
    module Savepoints
      attr_accessor :nestform_transaction

      def transaction(requires_new: nil, **options, &block)
        super(requires_new: requires_new || current_transaction.equal?(nestform_transaction), **options, &block)
      end
    end

    # Runs the block at the :commit or :rollback of the transaction that is open on this pool.
    def self.listen(pool, event, &block)
      pool.with_connection { |connection| connection.add_transaction_record(Listener.new(event, block)) }
    end

    # On every database of the app, since a callback may write to one that the form knows nothing of. Rails begins each
    # only when it is used.
    def self.everywhere
      new(ActiveRecord::Base.connection_handler.connection_pool_list(ActiveRecord::Base.current_role))
    end

    # The first pool holds the key, and commits last.
    def initialize(pools)
      @pools, @opened = pools, []
      @outer = pools.find { |pool| in_transaction?(pool) }
    end

    # When the database gives up on it for the sake of another, it starts again, until `no_more_starts` is called.
    def run(&block)
      @starts_left = nested? ? 1 : MOST_STARTS
      begin
        @starts_left -= 1
        @opened = []
        blocks_other_threads? ? WRITE_LOCK.synchronize { open(@pools, &block) } : open(@pools, &block)
      rescue ActiveRecord::Rollback
        nil
      rescue ActiveRecord::TransactionRollbackError => error
        # MySQL ends a deadlock by rolling back the app's own transaction too.
        raise if committed? || (nested? && error.is_a?(ActiveRecord::Deadlocked))

        retry if @starts_left > 0
        raise Refusal.collision
      end
    end

    # The app's code in the block may open transactions and roll them back, as it could outside this one.
    def with_savepoints
      @opened.each { |transaction| transaction.connection.extend(Savepoints).nestform_transaction = transaction }
      yield
    ensure
      connections.each { |connection| connection.nestform_transaction = nil }
    end

    # For when the records in memory are about to change, which a rollback does not undo.
    def no_more_starts
      @starts_left = 0
    end

    # An exception that comes later is an after_commit's, and refuses nothing.
    def committed? = @opened.any? { |transaction| transaction.state.committed? }

    # The records that have been saved or touched so far.
    def records = @opened.flat_map { |transaction| transaction.records.to_a }.uniq(&:__id__)

    def connections = @opened.map(&:connection)

    # Whether the app has a transaction of its own around this one.
    def nested? = !@outer.nil?

    # Once the app's own transaction has committed too.
    def after_commit(&block) = nested? ? Transaction.listen(@outer, :commit, &block) : block.call

    # If the app's own transaction is rolled back, after this one has ended.
    def after_rollback(&block) = (Transaction.listen(@outer, :rollback, &block) if nested?)

    # While it runs: if it is rolled back, or the app's own is.
    def unless_committed(&block) = Transaction.listen(@pools.first, :rollback, &block)

    private
      def open(pools, &block)
        return block.call if pools.empty?

        rollback = nil
        pools.first.with_connection do |connection|
          connection.transaction(requires_new: true) do
            @opened << connection.current_transaction
            open(pools.drop(1), &block)
          rescue ActiveRecord::Rollback => rollback
            raise
          end
        end
        # Rails swallows it, and the other databases must roll back too.
        raise rollback if rollback
      end

      # That of a transactional test is not joinable, and does not count.
      def in_transaction?(pool) = pool.active_connection? && pool.with_connection { _1.current_transaction.joinable? }

      # Before Rails 8, a thread that waits for SQLite's lock keeps the GVL, so the lock's holder cannot finish.
      def blocks_other_threads?
        ActiveRecord::VERSION::MAJOR < 8 && @pools.any? { |pool| pool.db_config.adapter == "sqlite3" }
      end
  end
end
