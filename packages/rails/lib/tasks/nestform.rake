namespace :nestform do
  desc "Write the TypeScript classes of the forms in app/forms. With CHECK=1, fail if they are stale"
  task types: :environment do
    types = Nestform::TypeScript.for_application
    if ENV["CHECK"].in?([ nil, "", "0" ])
      types.write
      puts "Wrote #{types.path.relative_path_from(Rails.root)}"
    elsif types.stale?
      abort "nestform: #{types.path.relative_path_from(Rails.root)} does not match the forms. " \
        "Run `bin/rails nestform:types`."
    end
  end

  desc "Delete the idempotency keys that have expired"
  task purge_keys: :environment do
    count = Nestform.purge_keys
    puts "Deleted #{count} expired #{"key".pluralize(count)}"
  end
end
