inherit_gem:
  rubocop-rails-omakase: rubocop.yml

AllCops:
  TargetRubyVersion: 3.1
  SuggestExtensions: false
  Include:
    - "**/*.{rb,ru,jbuilder,gemspec,rake}"
    - "**/{Gemfile,Gemfile.*,Rakefile}"
    - "apps/rails-api/bin/rails"
  Exclude:
    - "**/*.lock"
    - "**/node_modules/**/*"
    - "**/.cache/**/*"

Layout/LineLength:
  Enabled: true
  Max: 120
  Include:
    - "packages/rails/lib/**/*"
