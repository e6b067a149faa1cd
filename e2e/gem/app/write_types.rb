# Writes this app's TypeScript classes into the file that it is given.
require_relative "environment"

Nestform.config.types_path = ARGV.fetch(0)
Nestform::TypeScript.for_application.write
