# Times what a description adds to a load, and a search.
require_relative "../../../apps/rails-api/with_gem/screens/application"

Rails.application.routes.append { resources :half_locked_donations, only: :show }
require_relative "harness"

Screens.prepare_database

ROWS = 1000
ITEMS = 100_000

class HalfLockedDonationForm < DonationForm
  has_many :line_items do
    belongs_to :item, scope: -> { ours(Item) }, title: :name, search: %i[ name sku ]
    attribute :quantity, readonly: ->(line) { line.quantity&.even? }
  end
end

class HalfLockedDonationsController < DonationsController
  def show = render_form(HalfLockedDonationForm.new(donations.find(params[:id])))
end

harbor = Organization.first
items = Item.active.where(organization: harbor)
donation = harbor.donations.create!(source: "Misc. Donation", storage_location: StorageLocation.first)
donation.line_items.insert_all(items.limit(ROWS).ids.map.with_index(1) { |item_id, quantity| { item_id:, quantity: } })

post = Post.create!(title: "Long")
post.comments.insert_all(Array.new(ROWS) { |index| { body: "Comment #{index}", position: index + 1 } })

loads = {
  "A post with 1,000 comments" => [ "/posts/#{post.id}", "comments" ],
  "A donation with five links, and 1,000 lines that each have their own item" => [ "/donations/#{donation.id}", "line_items" ],
  "The same, with half of the lines read-only" => [ "/half_locked_donations/#{donation.id}", "line_items" ]
}
rows = loads.map do |name, (path, list)|
  cells = compare([ "?_describe=1", "" ]) do |query|
    measure("GET", path + query) { |json| json[list].size == ROWS && json.key?("_form") == query.present? }
  end
  [ name, *cells ]
end
print_table [ "Load", "Described", "Plain", "Ratio", "Queries, described", "Queries, plain" ], rows

(items.count + 1..ITEMS).each_slice(10_000) do |numbers|
  Item.insert_all(numbers.map { |number| { name: "Crate #{number}", sku: "C-#{number}", organization_id: harbor.id } })
end

searches = { "Nothing typed" => [ "", 25 ], "Text that most have" => [ "crate", 25 ], "Text that one has" => [ "c-99999", 1 ] }
rows = searches.map do |name, (text, count)|
  samples = in_rounds { measure("GET", "/donations/new?_choices=line_items.item&_query=#{text}") { |json| json["choices"].size == count } }
  [ name, median_time(samples), samples.last.queries ]
end
print_table [ "Search among 100,000 items", "Time", "Queries" ], rows
