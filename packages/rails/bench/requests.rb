# Times whole requests to the gem and to a hand-written controller, in turns, in one process and on one database.
require_relative "../../../apps/rails-api/with_gem/application"

Rails.application.routes.append { resources :hand_written_posts }
require_relative "harness"
require_relative "hand_written_posts_controller"

PATHS = { gem: "/posts", hand: "/hand_written_posts" }.freeze

def post_with(rows)
  Post.create!(title: "Long").tap do |post|
    Comment.insert_all(Array.new(rows) { |index| { post_id: post.id, body: "Comment #{index}", position: index + 1 } })
  end
end

def load_scenario(rows)
  post = post_with(rows)
  ->(side) { measure("GET", "#{PATHS[side]}/#{post.id}") { |json| json["comments"].size == rows } }
end

def change_scenario
  post = post_with(1000)
  lambda do |side|
    row = Comment.find_by!(post:, position: 500)
    change = { id: row.id, lock_version: row.lock_version, body: SecureRandom.hex }
    measure("PATCH", "#{PATHS[side]}/#{post.id}", { post: { comments_attributes: [ change ] } }) do |json|
      json["comments"][499]["body"] == change[:body]
    end
  end
end

def create_scenario
  lambda do |side|
    rows = Array.new(1000) { |index| { body: "Comment #{index}", position: index + 1, _key: ("k#{index}" if side == :gem) }.compact }
    measure("POST", PATHS[side], { post: { title: "New", comments_attributes: rows } }) { |json| json["comments"].size == 1000 }
  end
end

scenarios = {
  "Load 10 rows" => load_scenario(10), "Load 1,000 rows" => load_scenario(1000),
  "Save 1 changed row in 1,000" => change_scenario, "Save 1,000 new rows" => create_scenario
}

puts "Ruby #{RUBY_VERSION}, Rails #{Rails.version}, SQLite, #{Etc.nprocessors} cores. CPU time, medians of #{ROUNDS} rounds."
puts "The ratio is taken within each round, and has its quartiles in brackets."
print_table [ "Request", "Gem", "Hand-written", "Ratio", "Queries, gem", "Queries, hand-written" ],
  scenarios.map { |name, scenario| [ name, *compare(PATHS.keys, &scenario) ] }
