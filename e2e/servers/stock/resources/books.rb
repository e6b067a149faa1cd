# Rows whose key is not a plain id, and single-table inheritance.
scaffold "Book", "title"
model "Footnote", "book:references", "body"
model "Chapter", "book:references", "body"
scaffold "Edition", "book:references", "code", "body"
model "Block", "book:references", "type", "body", "source"
model "TextBlock", "--parent=Block"
model "PhotoBlock", "--parent=Block"

edit_migration "footnotes", ":footnotes do", ":footnotes, id: :uuid, primary_key: :uuid do"
edit_migration "chapters", ":chapters do |t|", ":chapters, primary_key: %i[ book_id id ] do |t|\n      t.bigserial :id"
edit_migration "editions", ":editions do", ":editions, primary_key: %i[ book_id code ] do"

add_to_model "book", has_rows("footnotes", order: ":created_at")
add_to_model "book", has_rows("chapters")
add_to_model "book", has_rows("editions", order: ":code")
add_to_model "book", has_rows("blocks")

permit "book", <<~RUBY
  :title,
  footnotes_attributes: [[ :id, :body, :_destroy ]],
  chapters_attributes: [[ :body, :_destroy, id: [] ]],
  editions_attributes: [[ :code, :body, :_destroy, id: [] ]],
  blocks_attributes: [[ :id, :type, :body, :source, :_destroy ]]
RUBY
add_to_json "book", <<~RUBY
  json.footnotes book.footnotes.as_json
  json.chapters book.chapters.as_json
  json.editions book.editions.as_json(methods: :id)
  json.blocks book.blocks.as_json
RUBY

edit_controller "edition", "params.expect(:id)", "params.extract_value(:id)"
