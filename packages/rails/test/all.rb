# Runs the gem's tests: `npm run test:gem`. `npm run test:e2e` does so for each Ruby, Rails and database.
require_relative "test_helper"

# Rails 7.1's bundle has none of the other gems that apps use beside this one.
folders = [ ".", *("other_gems" if Rails::VERSION::MAJOR >= 8), *("postgres" if FormTest::DATABASE == :postgres) ]
Dir.glob("#{__dir__}/{#{folders.join(",")}}/*_test.rb").each { |file| require File.expand_path(file) }
