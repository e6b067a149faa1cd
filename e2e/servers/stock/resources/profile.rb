# A singular resource. An app with a login would find it through the current user.
scaffold "Profile", "name"

replace "config/routes.rb", "resources :profiles", "resource :profile\n  resolve(\"Profile\") { [ :profile ] }"
edit_controller "profile", "Profile.find(params.expect(:id))", "Profile.first_or_create!"
replace "app/views/profiles/_profile.json.jbuilder", "profile_url(profile, ", "profile_url("
