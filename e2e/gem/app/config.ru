require_relative "environment"

# A test runner that is killed cannot stop its server, but its end of the pipe does close.
Thread.new { $stdin.read && Process.kill("TERM", Process.pid) }

run Rails.application
