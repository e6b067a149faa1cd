# Makes the stock app in the folder that it is given, unless it is there. Processes that run this together take turns.
require "fileutils"

OPTIONS = %w[
  --database=postgresql --no-rc --skip-bundle --skip-git --skip-test --skip-javascript --skip-bootsnap --skip-dev-gems
  --skip-action-mailer --skip-action-mailbox --skip-action-cable --skip-solid
  --skip-docker --skip-kamal --skip-thruster --skip-ci --skip-rubocop --skip-brakeman --skip-bundler-audit
].freeze

def rails(*arguments, from:)
  system(RbConfig.ruby, Gem.bin_path("railties", "rails"), *arguments, chdir: from, in: File::NULL, exception: true)
end

app = ARGV.fetch(0)
finished = "#{app}.finished"

File.open("#{app}.lock", "w") do |lock|
  lock.flock(File::LOCK_EX)
  next if File.exist?(finished)

  FileUtils.rm_rf(app)
  rails "new", app, *OPTIONS, from: File.dirname(app)
  rails "active_storage:install", from: app
  rails "action_text:install", from: app
  rails "app:template", "LOCATION=#{File.join(__dir__, "template.rb")}", from: app
  FileUtils.touch(finished)
end
