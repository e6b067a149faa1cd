# Times whole requests to the gem and to a hand-written controller, in turns, in one process and on one database.
require "etc"
require "tmpdir"

ENV["RAILS_ENV"] = "production"
require_relative "../../../apps/rails-api/with_gem/application"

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
  routes.append { resources :hand_written_posts }
end
Rails.application.initialize!

ActiveRecord::Migration.verbose = false
load Rails.root.join("db/schema.rb").to_s
CreateNestformKeys.migrate(:up)
require_relative "hand_written_posts_controller"

ROUNDS = Integer(ENV.fetch("ROUNDS", 21))
WARM_UP_ROUNDS = 2
PATHS = { gem: "/posts", hand: "/hand_written_posts" }.freeze

def post_with(rows)
  Post.create!(title: "Long").tap do |post|
    Comment.insert_all(Array.new(rows) { |index| { post_id: post.id, body: "Comment #{index}", position: index + 1 } })
  end
end

# Returns the seconds and the queries that a request takes, after checking its answer with the block. SQLite runs in
# this process, so CPU time covers it, and leaves out what else the machine is doing.
def measure(method, path, data = nil)
  env = Rack::MockRequest.env_for(path, method:, input: data && { post: data }.to_json, "CONTENT_TYPE" => "application/json")
  env["HTTP_IDEMPOTENCY_KEY"] = "#{(Time.now.to_f * 1000).to_i}-#{SecureRandom.base36}"
  queries, text = 0, +""
  counter = ->(*, event) { queries += 1 unless event[:cached] || event[:name].in?(%w[ SCHEMA TRANSACTION ]) }

  GC.start
  started = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)
  status, _, body = ActiveSupport::Notifications.subscribed(counter, "sql.active_record") { Rails.application.call(env) }
  body.each { |chunk| text << chunk }
  body.try(:close)
  seconds = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) - started

  raise "#{method} #{path} gave #{status}: #{text.first(300)}" unless status < 300 && yield(JSON.parse(text)["comments"])

  [ seconds, queries ]
end

def load_scenario(rows)
  post = post_with(rows)
  ->(side) { measure("GET", "#{PATHS[side]}/#{post.id}") { |comments| comments.size == rows } }
end

def change_scenario
  post = post_with(1000)
  lambda do |side|
    row = Comment.find_by!(post:, position: 500)
    change = { id: row.id, lock_version: row.lock_version, body: SecureRandom.hex }
    measure("PATCH", "#{PATHS[side]}/#{post.id}", { comments_attributes: [ change ] }) { |comments| comments[499]["body"] == change[:body] }
  end
end

def create_scenario
  lambda do |side|
    rows = Array.new(1000) { |index| { body: "Comment #{index}", position: index + 1, _key: ("k#{index}" if side == :gem) }.compact }
    measure("POST", PATHS[side], { title: "New", comments_attributes: rows }) { |comments| comments.size == 1000 }
  end
end

def quartiles(values) = values.sort.values_at(values.size / 4, values.size / 2, values.size * 3 / 4)

puts "Ruby #{RUBY_VERSION}, Rails #{Rails.version}, SQLite, #{Etc.nprocessors} cores. CPU time, medians of #{ROUNDS} rounds."
puts "The ratio is taken within each round, and has its quartiles in brackets.", ""
puts "| Request | Gem | Hand-written | Ratio | Queries, gem | Queries, hand-written |", "| --- | --- | --- | --- | --- | --- |"
{
  "Load 10 rows" => load_scenario(10), "Load 1,000 rows" => load_scenario(1000),
  "Save 1 changed row in 1,000" => change_scenario, "Save 1,000 new rows" => create_scenario
}.each do |name, scenario|
  rounds = Array.new(WARM_UP_ROUNDS + ROUNDS) { |round| PATHS.keys.rotate(round).index_with(&scenario) }.drop(WARM_UP_ROUNDS)
  times = PATHS.keys.map { |side| format("%.1f ms", 1000 * quartiles(rounds.map { |round| round[side].first })[1]) }
  low, median, high = quartiles(rounds.map { |round| round[:gem].first / round[:hand].first })
  puts "| #{[ name, *times, format("%.2f (%.2f–%.2f)", median, low, high), *PATHS.keys.map { |side| rounds.last[side].last } ].join(" | ")} |"
end
