# Lets a test change the app, or run the Ruby that the docs print. The source never comes from a request.
source = ENV.fetch("APP_SOURCE")
source.scan(/^class (\w+) </).flatten.uniq.each { |name| Object.send(:remove_const, name) }
TOPLEVEL_BINDING.eval(source, "APP_SOURCE")
