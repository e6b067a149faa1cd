require_relative "test_helper"
require "rails/generators"

# The browser's test of the tutorial runs what is written here, in a real new app.
class ScaffoldTest < FormTest
  module Shop
    class Shelf < Lane; end

    class Crate < ActiveRecord::Base
      self.table_name = "crates"
    end
  end

  class Donor < ActiveRecord::Base
    belongs_to :sponsor, class_name: "Donor"
  end

  tables { create_table(:donors) { |t| t.string(:ssn, :passwd, :otp_seed, :mobile, :basalt) && t.references(:sponsor) } }

  ROUTES = "Rails.application.routes.draw do\nend\n".freeze

  setup do
    @folder = Pathname(Dir.mktmpdir(nil, SCRATCH))
    # It stands in for the app's own, whose process would see none of these files.
    write "bin/rails" => "File.write('tasks', ARGV.join, mode: 'a')", "config/routes.rb" => ROUTES
  end

  test "an app with no front end gains one, which a second model shares and destroy leaves" do
    write "app/javascript/application.js" => "", "config/importmap.rb" => ""
    output = generate("Lane")
    assert_includes output, "npm --prefix frontend install git+"
    assert_equal "nestform:types", read("tasks")
    assert_includes read("config/routes.rb"), "resources :lanes, only: %i[ new show create update ]"
    assert_match(/Authorisation goes here.*anyone may.*X-CSRF-Token/m, read("app/controllers/lanes_controller.rb"))
    assert_includes read("frontend/src/forms-server.ts"), "X-CSRF-Token"
    assert_includes read("config/initializers/nestform.rb"), 'types_path = "frontend/src/forms.ts"'
    assert_includes read("frontend/src/pages/lanes.tsx"), "import { Lane } from '../forms'"

    write "frontend/vite.config.ts" => "// mine", "frontend/src/forms.ts" => "// bin/rails nestform:types"
    with_config(types_path: "frontend/src/forms.ts") do
      assert_no_changes -> { files.except("tasks") } do
        assert_includes generate("Card"), "Open /cards"
        assert_includes read("frontend/src/pages/cards.tsx"), "<Form of={Card} recordId={id}"
        generate "Card", behavior: :revoke
      end
    end
    assert_equal "nestform:types" * 3, read("tasks")
  end

  test "links are pickers that work, and lists are ordered" do
    generate "Project"
    source = read("app/forms/project_form.rb")
    assert_match(/# .*scope.*\n  belongs_to :client, scope: -> { Client.all }, title: :name$/, source)
    assert_includes source, "has_many :tasks, position: :position do"

    form = Module.new.tap { _1.module_eval(source) }::ProjectForm.tap { _1.model Project }
    client = @ben.clients.create!(name: "Cy")
    assert_equal [ "Cy" ], show_through(form, nil, _choices: "client", _query: "c")["choices"].pluck("label")
    save_through form, @project, { client_id: client.id }
    assert_equal client, @project.reload.client
    assert_includes read("config/routes.rb"), "resources :projects, only: %i[ new ]", "the app has the others"
    generate "Project", behavior: :revoke
    assert_equal ROUTES, read("config/routes.rb")
  end

  test "neither a form nor a picker's title has a column whose name suggests a secret" do
    generate "ScaffoldTest::Donor"
    source = read("app/forms/scaffold_test/donor_form.rb")
    assert_includes source, "attributes :mobile, :basalt\n"
    assert_includes source, "title: :basalt"
  end

  test "an app's own front end gains only the page, and is told the rest" do
    { "app/frontend" => "package.json", "app/javascript" => "package.json", "frontend/src" => "frontend/package.json" }.each do |folder, manifest|
      write "#{folder}/main.js" => "", manifest => '{ "dependencies": { "react": "19", "react-dom": "19" } }'
      output = generate("Lane")
      assert_match(/install mobx git\+.*import LanePage from '.\/pages\/lanes'.*csrf_meta_tags/m, output)
      assert_equal [ "#{folder}/pages/lanes.tsx" ], files.keys.grep(/\.tsx?\z/)
      assert_not_includes read("app/controllers/lanes_controller.rb"), "CSRF"
      [ folder, manifest ].each { FileUtils.rm_rf(@folder.join(_1)) }
    end
  end

  test "a namespaced model has its own files, route and class" do
    generate "ScaffoldTest::Shop::Shelf"
    assert_includes read("app/controllers/scaffold_test/shop/shelves_controller.rb"), "class ScaffoldTest::Shop::ShelvesController"
    assert_includes read("config/routes.rb"), "namespace :shop do\n      resources :shelves"
    assert_includes read("frontend/src/pages/scaffold_test/shop/shelves.tsx"), "{ ScaffoldTestShopShelf } from '../../../forms'"
    generate "ScaffoldTest::Shop::Shelf", behavior: :revoke
    assert_equal ROUTES, read("config/routes.rb")
  end

  test "it writes nothing when it pretends or refuses, and replaces nothing unasked" do
    assert_no_changes -> { files } do
      assert_includes generate("Lane", "--pretend"), "frontend/src/pages/lanes.tsx"
      assert_includes generate("Plan"), "there is no model Plan"
      assert_match(/Crate needs a table.*db:migrate/, generate("ScaffoldTest::Shop::Crate"))
    end
    write "app/javascript/forms.ts" => "// mine"
    assert_no_changes(-> { files }) { assert_includes generate("Lane"), "would replace app/javascript/forms.ts" }

    @folder.join("app/javascript/forms.ts").delete
    write "app/controllers/lanes_controller.rb" => "# mine", "config/initializers/nestform.rb" => "# mine\n"
    assert_includes generate("Lane", "--skip"), "lanes_controller.rb was kept"
    assert_equal "# mine", read("app/controllers/lanes_controller.rb")
    assert_match(/\A# mine\n.*types_path/m, read("config/initializers/nestform.rb"))
  end

  private
    def generate(*arguments, **config)
      # Bundler would take most of the time of each bin/rails.
      Bundler.with_unbundled_env do
        capture_io { Rails::Generators.invoke("nestform:scaffold", arguments, destination_root: @folder.to_s, **config) }.join
      end
    end

    def write(files) = files.each { |path, source| @folder.join(path).tap { _1.dirname.mkpath }.write(source) }

    def read(path) = @folder.join(path).read

    def files = @folder.glob("**/*").select(&:file?).to_h { [ _1.relative_path_from(@folder).to_s, _1.read ] }
end
