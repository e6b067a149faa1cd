module Nestform
  module Generators # :nodoc:
    # Where an app's TypeScript is, or is to go.
    class FrontEnd
      DEFAULT_TYPES = "app/javascript/forms.ts".freeze
      VITE_ROOT = "frontend".freeze
      # By this, the scaffold's own main.tsx finds each page.
      PAGES_GLOB = "./pages/**/*.tsx".freeze

      def initialize(root)
        @root = Pathname(root)
        @configured = @root.join(Nestform.config.types_path).relative_path_from(@root).to_s
      end

      def types_path = @types_path ||= settled? ? @configured : "#{own_folder || "#{VITE_ROOT}/src"}/forms.ts"

      def configured? = types_path == @configured

      def folder = File.dirname(types_path)

      # Whether there is nothing yet that could compile a page.
      def missing? = !settled? && !own_folder

      # Whether the page is served by the scaffold's Vite app, and so not from a Rails view.
      def scaffolded?
        main = @root.join(folder, "main.tsx")
        missing? || (main.exist? && main.read.include?(PAGES_GLOB))
      end

      # The folder of the package.json that the page belongs to.
      def package_root
        Pathname(folder).ascend.find { |each| exist?(each.join("package.json")) }&.to_s || "."
      end

      # What to give `npm install` for the client of this very gem.
      def package
        source = Gem.loaded_specs["nestform-rails"]&.source
        return "git+URL_OF_NESTFORM" unless source.respond_to?(:revision)

        uri = source.uri.to_s
        uri = uri.start_with?("/") ? "file://#{uri}" : "ssh://#{uri}" unless uri.include?("://")
        "git+#{uri}##{source.revision}"
      end

      private
        def settled? = @configured != DEFAULT_TYPES || exist?(@configured)

        def own_folder
          if exist?("app/frontend") then "app/frontend"
          # An import map serves app/javascript as it is, and so no TypeScript.
          elsif exist?("app/javascript") && exist?("package.json") && !exist?("config/importmap.rb")
            "app/javascript"
          elsif exist?("#{VITE_ROOT}/package.json") then "#{VITE_ROOT}/src"
          end
        end

        def exist?(path) = @root.join(path).exist?
    end
  end
end
