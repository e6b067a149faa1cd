# A record and its rows, each with a column of every type that Rails has on PostgreSQL: string_value, and so on.
require "active_record/connection_adapters/postgresql_adapter"

types = ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::NATIVE_DATABASE_TYPES.keys - [ :primary_key ]
array_types = %i[ string integer bigint decimal datetime ]
columns = types.map { |type| "#{type}_value:#{type}" } + array_types.map { |type| "#{type}_list:#{type}" }

scaffold "Exhibit", *columns, "scan:attachment"
model "Sample", "exhibit:references", *columns

edit_migration "exhibits", "def change\n", <<~RUBY
  def change
      %w[ citext hstore ltree ].each { |extension| enable_extension extension }
      create_enum :mood, %w[ calm cross ]
RUBY
edit_migration "samples", ":samples do", ":samples, id: :uuid do"
%w[ exhibits samples ].each do |table|
  edit_migration table, /(?<=_list)$/, ", array: true"
  edit_migration table, ":enum_value", ":enum_value, enum_type: :mood"
  edit_migration table, ":bit_value", ":bit_value, limit: 8"
end

add_to_model "exhibit", has_rows("samples", order: ":created_at, :id")

hashes = %i[ json jsonb hstore ]
filters = (types - hashes).map { |type| ":#{type}_value" } +
  hashes.map { |type| "#{type}_value: {}" } + array_types.map { |type| "#{type}_list: []" }
permit "exhibit", ":scan, #{filters.join(", ")}, samples_attributes: [[ :id, :_destroy, #{filters.join(", ")} ]]"

replace "app/views/exhibits/_exhibit.json.jbuilder", ", :scan", ""
replace "app/views/exhibits/_exhibit.json.jbuilder", "url_for(exhibit.scan)",
  "exhibit.scan.attached? ? url_for(exhibit.scan) : nil"
add_to_json "exhibit", "json.samples exhibit.samples.as_json\n"
