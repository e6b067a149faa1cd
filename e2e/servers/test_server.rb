require "fileutils"

# Lets one process play many set-ups, since booting Rails takes seconds. A request for
# /with/preload=true,csrf=true/posts/1 reaches the app as /posts/1 with those settings in force.
class TestServer
  DATA_FOLDER = Pathname(ENV.fetch("DATA_FOLDER"))
  PREFIX = %r{\A/with/([^/]+)}

  class << self
    attr_accessor :variation

    def [](name) = variation.fetch(name)

    def configure(config)
      config.eager_load = true
      config.cache_classes = true
      config.secret_key_base = SecureRandom.hex(64)
      config.logger = ActiveSupport::Logger.new($stderr)
      config.log_level = :error
    end
  end

  # `choices` lists the values that each setting accepts, its default first.
  def initialize(app, choices:, seed:, prepare: -> { })
    @app = app
    @choices = choices
    @seed = seed
    @prepare = prepare
    @defaults = choices.transform_values(&:first).merge(parse(ENV.fetch("VARIATION", "")))
    @lock = Mutex.new
    self.class.variation = @defaults
    seed.call
    exit_with_parent
  end

  # Settings are global, so requests take turns.
  def call(env)
    @lock.synchronize do
      prefix = PREFIX.match(env["PATH_INFO"])
      env["PATH_INFO"] = prefix.post_match if prefix
      self.class.variation = @defaults.merge(parse(prefix ? prefix[1] : ""))
      next reset if env.values_at("REQUEST_METHOD", "PATH_INFO") == %w[POST /reset]

      @prepare.call
      @app.call(env)
    end
  end

  private

  def parse(settings)
    settings.split(",").to_h do |setting|
      name, text = setting.split("=")
      key = name.underscore.to_sym
      value = @choices.fetch(key, []).find { |choice| choice.to_s == text }
      raise ArgumentError, "This server has no setting #{setting}. It has #{@choices}." if value.nil?

      [ key, value ]
    end
  end

  def reset
    @seed.call
    [ 204, {}, [] ]
  end

  # A test runner that is killed cannot stop its servers, but its end of the pipe does close.
  def exit_with_parent
    at_exit { FileUtils.rm_rf(DATA_FOLDER) }
    Thread.new do
      $stdin.read
      Process.kill("TERM", Process.pid)
    end
  end
end
