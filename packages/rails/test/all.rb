# Runs the gem's tests: `bundle exec ruby test/all.rb`. `npm run test:e2e` does so for each Rails and database.
require_relative "test_helper"

folders = Project.connection_db_config.adapter == "postgresql" ? "{.,postgres}" : "."
Dir.glob("#{__dir__}/#{folders}/*_test.rb").each { |file| require File.expand_path(file) }
