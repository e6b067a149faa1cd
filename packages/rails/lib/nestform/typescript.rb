module Nestform
  # Writes the TypeScript classes of a list of forms into a file, and once, beside it, a file for the dialect.
  class TypeScript # :nodoc:
    extend ActiveSupport::Autoload

    autoload :Classes, "nestform/typescript/classes"
    autoload :Fields, "nestform/typescript/fields"
    autoload :Relations, "nestform/typescript/relations"
    autoload :Conditions, "nestform/typescript/conditions"
    autoload :Urls, "nestform/typescript/urls"
    autoload :Code, "nestform/typescript/code"

    SERVER = <<~TS.freeze
      import { nestformRails } from 'nestform'

      // This file is yours. Give it options such as baseUrl and headers.
      export const server = nestformRails()
    TS

    def self.for_application
      Rails.application.eager_load!
      new(Catalog.forms, path: Rails.root.join(Nestform.config.types_path), routes: Rails.application.routes)
    end

    attr_reader :path

    def initialize(forms, path:, routes:)
      @forms, @routes = forms, routes
      @path, @server_path = path, path.sub_ext("-server.ts")
    end

    def source(field_entry: field_entry?)
      schemas = @forms.sort_by(&:name).map(&:schema)
      Classes.new(schemas, Urls.new(@routes), "./#{@server_path.basename(".ts")}", field_entry:).to_s
    end

    # Git may have changed the line endings. Either import of the field types gives the same classes.
    def stale?
      return true unless @server_path.exist? && path.exist?

      written = path.read.gsub("\r\n", "\n")
      written != source(field_entry: written.include?("'nestform/field'"))
    end

    def write
      path.dirname.mkpath
      path.write(source)
      @server_path.write(SERVER) unless @server_path.exist?
    end

    private
      # An app may update the gem before the npm package, and an older package has no 'nestform/field'.
      def field_entry?
        manifest = path.dirname.ascend.map { |folder| folder.join("node_modules/nestform/package.json") }.find(&:file?)
        manifest.nil? || manifest.read.include?('"./field"')
      end
  end
end
