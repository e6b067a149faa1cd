# Tells a test what its answer does not. The X-Events header lists what befell a request, and /stored reads the tables
# without the gem, which would show only one of two covers.
class Observer
  class << self
    def header(name) = Thread.current[:observed]&.[]("HTTP_#{name}")

    def note(event) = Thread.current[:observed]&.[]("events")&.add(event)
  end

  def initialize(app)
    @app, @lock, @saves = app, Mutex.new, []
    ActiveSupport::Notifications.subscribe("sql.active_record") do |event|
      Observer.note("deadlock") if event.payload[:exception_object].is_a?(ActiveRecord::Deadlocked)
    end
  end

  def call(env)
    case env["PATH_INFO"]
    when "/stored/posts" then json { Post.ids }
    when %r{\A/stored/posts/(\d+)\z} then json { rows_of($1) }
    else observe(env)
    end
  end

  private

  def observe(env)
    Thread.current[:observed] = env.update("events" => Set.new)
    status, headers, body = env["HTTP_IDEMPOTENCY_KEY"] ? noting_overlap(env) { @app.call(env) } : @app.call(env)
    [ status, headers.merge("x-events" => env["events"].to_a.join(",")), body ]
  ensure
    Thread.current[:observed] = nil
  end

  # With a save of the same record that is not a copy of this one.
  def noting_overlap(env)
    save = env.values_at("PATH_INFO", "HTTP_IDEMPOTENCY_KEY")
    @lock.synchronize do
      Observer.note("overlap") if @saves.any? { |path, key| path == save.first && key != save.last }
      @saves << save
    end
    yield
  ensure
    @lock.synchronize { @saves.delete_at(@saves.index(save)) }
  end

  def rows_of(post_id) = { covers: Cover.where(post_id:).ids, tags: Tagging.where(post_id:).order(:tag_id).pluck(:tag_id) }

  def json(&) = [ 200, { "content-type" => "application/json" }, [ Rails.application.executor.wrap(&).to_json ] ]
end
