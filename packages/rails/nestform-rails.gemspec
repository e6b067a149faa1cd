require_relative "lib/nestform/version"

Gem::Specification.new do |spec|
  spec.name = "nestform-rails"
  spec.version = Nestform::VERSION
  spec.summary = "Declare a nested form once, and get its JSON, its TypeScript classes and saves that happen once"
  spec.authors = [ "The nestform contributors" ]
  spec.license = "MIT"
  spec.files = Dir.glob("{LICENSE,lib/**/*.{rb,rake,tt,yml}}", base: __dir__)
  spec.required_ruby_version = ">= 3.1"

  %w[ actionpack activerecord railties ].each { |name| spec.add_dependency name, ">= 7.1" }
end
