require_relative "front_end"
require_relative "picker_form_source"

module Nestform
  module Generators # :nodoc:
    class ScaffoldGenerator < Rails::Generators::NamedBase
      ACTIONS = %w[ new show create update ].freeze
      INITIALIZER = "config/initializers/nestform.rb".freeze
      VITE_FILES = %w[ package.json tsconfig.json vite.config.ts index.html src/main.tsx ].freeze

      desc "Writes a model's form, controller, route, TypeScript classes and page, and a Vite app if there is none."
      source_root File.expand_path("templates", __dir__)

      # Whatever can refuse does so before the first file is written.
      def check_app
        @front_end = FrontEnd.new(destination_root)
        @is_first, @is_scaffolded = @front_end.missing?, @front_end.scaffolded?
        return if revoking?

        @form_source = form_source
        return unless foreign_types?

        raise Thor::Error, "nestform: the classes would replace #{@front_end.types_path}, which is your own. " \
          "Set config.nestform.types_path to another file."
      end

      def create_form = create_file(File.join("app/forms", class_path, "#{file_name}_form.rb"), @form_source)

      def create_controller = template("controller.rb.tt", controller_path)

      def add_route
        # By its comment, `rails destroy` tells this line from the app's own, and Thor from that of another namespace.
        start, finish = "resources :#{plural_name}, only: %i[ ", " ] # #{class_name}Form"
        written = in_app("config/routes.rb").read[/#{Regexp.escape(start)}(.+)#{Regexp.escape(finish)}$/, 1]
        actions = revoking? ? written : (ACTIONS - routed_actions).join(" ")
        route "#{start}#{actions}#{finish}", namespace: class_path if actions.present?
      end

      # From here to the page, files are shared by all forms, and so `rails destroy` leaves them.
      def create_keys_migration
        @needs_migration = !revoking? && !Key.table_exists?
        invoke "nestform:install", [] if @needs_migration && !keys_migration?
      end

      def create_vite_app
        return if revoking? || !@is_first

        VITE_FILES.each { |file| template "vite/#{file}.tt", File.join(FrontEnd::VITE_ROOT, file) }
        create_file File.join(FrontEnd::VITE_ROOT, ".gitignore"), "/node_modules\n/dist\n"
        template "forms-server.ts.tt", File.join(@front_end.folder, "forms-server.ts") if hands_out_token?
      end

      def set_types_path
        return if revoking? || @front_end.configured?

        line = "Rails.application.config.nestform.types_path = #{@front_end.types_path.inspect}\n"
        in_app(INITIALIZER).exist? ? append_to_file(INITIALIZER, "\n#{line}") : create_file(INITIALIZER, line)
      end

      def create_page = template("page.tsx.tt", page_path)

      # In a process of its own, since this one has read the routes and the settings as they were.
      def write_types
        return if revoking? && (!in_app(@front_end.types_path).exist? || foreign_types?)

        say_status :rails, "nestform:types", !options[:quiet] && :green
        return if options[:pretend]
        return if system(Gem.ruby, "bin/rails", "nestform:types", chdir: destination_root, out: File::NULL)

        raise Thor::Error, "nestform: the classes were not written. Mend the above, and run `bin/rails nestform:types`."
      end

      def show_next_steps
        return if revoking? || options[:pretend]

        steps = [ controller_step, ("Run: bin/rails db:migrate" if @needs_migration), install_step ]
        steps += @is_scaffolded ? serving_steps : mounting_steps
        say "\nNext:\n#{steps.compact.map.with_index(1) { |step, number| "#{number}. #{step}" }.join("\n").indent(2)}"
        say "\nAnyone may edit any #{human_name.downcase} until you authorise in #{controller_path}."
      end

      private
        def revoking? = behavior == :revoke

        def in_app(path) = Pathname(destination_root).join(path)

        def resource_path = [ *class_path, plural_name ].join("/")

        def controller_path = "app/controllers/#{resource_path}_controller.rb"

        def page_path = File.join(@front_end.folder, "pages", "#{resource_path}.tsx")

        def client_class = class_name.delete(":")

        def types_import = "../" * (class_path.size + 1) + File.basename(@front_end.types_path, ".ts")

        def form_source
          model = class_name.safe_constantize
          unless model.is_a?(Class) && model < ActiveRecord::Base && !model.abstract_class?
            raise Thor::Error, "nestform: there is no model #{class_name}. " \
              "Run `bin/rails generate model #{class_name}` with its columns, and `bin/rails db:migrate`."
          end

          PickerFormSource.new(class_name, model).to_s
        rescue ActiveRecord::StatementInvalid => error
          raise Thor::Error, "nestform: #{class_name} needs a table that is not there. Run `bin/rails db:migrate`. " \
            "(#{error.message.lines.first.strip})"
        end

        def foreign_types?
          types = in_app(@front_end.types_path)
          types.exist? && !types.read.include?("bin/rails nestform:types")
        end

        # A second `resources` would go above the app's own, and its :id would hide a route such as /posts/search.
        def routed_actions
          Rails.application.routes.routes.map(&:defaults).select { _1[:controller] == resource_path }.pluck(:action)
        end

        def keys_migration? = in_app("db").glob("**/*_create_nestform_keys.rb").any?

        def checks_token? = "ApplicationController".safe_constantize.respond_to?(:protect_from_forgery)

        def hands_out_token? = @is_scaffolded && checks_token?

        def npm = @front_end.package_root == "." ? "npm" : "npm --prefix #{@front_end.package_root}"

        def controller_step
          return if in_app(controller_path).read.include?("save_form")

          "#{controller_path} was kept. Give it #{ACTIONS.to_sentence}, with render_form and save_form."
        end

        def install_step
          manifest = in_app(@front_end.package_root).join("package.json")
          listed = manifest.exist? ? manifest.read : ""
          packages = %w[ react react-dom mobx nestform ].reject { |name| listed.include?("\"#{name}\":") }
          packages.map! { |name| name == "nestform" ? @front_end.package : name }
          "Run: #{npm} install #{packages.join(" ")}" if packages.any?
        end

        def serving_steps
          [ "Run: bin/rails server", "In a second terminal, run: #{npm} run dev",
            "Open /#{resource_path} at the address that it prints." ]
        end

        # A custom element comes and goes with its page, under Turbo too.
        def mounting_steps
          tag = "#{resource_path.tr("/_", "-")}-page"
          [ <<~SCRIPT.chomp, <<~VIEW.chomp, <<~BUILD.chomp ]
            Show <#{client_class}Page /> from your router, or add this to a script in #{@front_end.folder}:
                 import { createElement } from 'react'
                 import { createRoot } from 'react-dom/client'
                 import #{client_class}Page from './pages/#{resource_path}'
                 customElements.define('#{tag}', class extends HTMLElement {
                   connectedCallback() { (this.root = createRoot(this)).render(createElement(#{client_class}Page)) }
                   disconnectedCallback() { this.root.unmount() }
                 })
               and put <#{tag}></#{tag}> in a page that loads that script.
          SCRIPT
            #{"Give that page <%= csrf_meta_tags %>. " if checks_token?}If Rails does not serve it, proxy \
            /#{resource_path} to Rails.
          VIEW
            Have your bundler compile TSX with React's automatic runtime, and load the CSS that the page imports.
               With esbuild, add --jsx=automatic, and link the .css file that it writes beside the script.
          BUILD
        end
    end
  end
end
