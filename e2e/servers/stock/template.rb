# An application template. Each file in resources/ runs Rails' generators, and then edits what they wrote as
# the manual says to. An edit that matches nothing raises, so a change in a generator cannot go unnoticed.

def scaffold(*arguments) = generate("scaffold", *arguments, inline: true)

def model(*arguments) = generate("model", *arguments, inline: true)

def replace(path, old, new) = gsub_file!(path, old) { new }

def add_to_model(name, source)
  replace "app/models/#{name}.rb", /^end\n\z/, "#{source.indent(2)}end\n"
end

def add_to_json(name, source)
  append_to_file "app/views/#{name.pluralize}/_#{name}.json.jbuilder", source
end

def edit_controller(name, old, new)
  replace "app/controllers/#{name.pluralize}_controller.rb", old, new
end

def edit_migration(table, old, new)
  replace Dir[File.join(destination_root, "db/migrate/*_create_#{table}.rb")].sole, old, new
end

def permit(name, list)
  edit_controller name, /params\.expect\(#{name}: .*/, "params.expect(#{name}: [ #{list.squish} ])"
end

def has_rows(name, order: ":id")
  <<~RUBY
    has_many :#{name}, -> { order(#{order}) }, dependent: :destroy, index_errors: :nested_attributes_order
    accepts_nested_attributes_for :#{name}, allow_destroy: true
  RUBY
end

environment 'config.time_zone = "America/New_York"'
# The app shows no image variants, and so needs no libvips.
environment "config.active_storage.variant_processor = :disabled"

Dir[File.join(__dir__, "resources/*.rb")].each { |resource| apply resource }
