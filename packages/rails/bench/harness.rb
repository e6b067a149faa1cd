# Boots the app that has been required, in production and on an empty database, and times whole requests to it.
require "etc"
require "tmpdir"

folder = Dir.mktmpdir("nestform-")
at_exit { FileUtils.rm_rf(folder) }
ENV["DATABASE_URL"] = "sqlite3:#{folder}/bench.sqlite3"
Rails.application.configure do
  config.eager_load = true
  config.enable_reloading = false
  config.secret_key_base = SecureRandom.hex(64)
  config.logger = ActiveSupport::Logger.new(nil)
  config.log_level = :error
  config.active_storage.variant_processor = :disabled
end
Rails.application.initialize!

ActiveRecord::Migration.verbose = false
load Rails.root.join("db/schema.rb").to_s
CreateNestformKeys.migrate(:up)

ROUNDS = Integer(ENV.fetch("ROUNDS", 21))
WARM_UP_ROUNDS = 2

Sample = Struct.new(:seconds, :queries)

# What a request takes, after checking its JSON with the block. SQLite runs in this process, so CPU time covers it, and
# leaves out what else the machine is doing.
def measure(method, path, body = nil)
  env = Rack::MockRequest.env_for(path, method:, input: body&.to_json, "CONTENT_TYPE" => "application/json")
  env["HTTP_IDEMPOTENCY_KEY"] = "#{(Time.now.to_f * 1000).to_i}-#{SecureRandom.base36}"
  env["HTTP_X_USER"] = "admin"
  queries, text = 0, +""
  counter = ->(*, event) { queries += 1 unless event[:cached] || event[:name].in?(%w[ SCHEMA TRANSACTION ]) }

  GC.start
  started = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)
  status, _, chunks = ActiveSupport::Notifications.subscribed(counter, "sql.active_record") { Rails.application.call(env) }
  chunks.each { |chunk| text << chunk }
  chunks.try(:close)
  seconds = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) - started

  raise "#{method} #{path} gave #{status}: #{text.first(300)}" unless status < 300 && yield(JSON.parse(text))

  Sample.new(seconds, queries)
end

def in_rounds(&) = Array.new(WARM_UP_ROUNDS + ROUNDS, &).drop(WARM_UP_ROUNDS)

def quartiles(values) = values.sort.values_at(values.size / 4, values.size / 2, values.size * 3 / 4)

def median_time(samples) = format("%.1f ms", 1000 * quartiles(samples.map(&:seconds))[1])

# The cells of a row: both sides' times, the ratio of the first to the second, and both sides' queries.
def compare(sides, &scenario)
  rounds = in_rounds { |round| sides.rotate(round).index_with(&scenario).values_at(*sides) }
  low, median, high = quartiles(rounds.map { |first, second| first.seconds / second.seconds })
  [ *rounds.transpose.map { median_time(_1) }, format("%.2f (%.2f–%.2f)", median, low, high), *rounds.last.map(&:queries) ]
end

def print_table(headings, rows)
  puts "", [ headings, headings.map { "---" }, *rows ].map { |cells| "| #{cells.join(" | ")} |" }
end
