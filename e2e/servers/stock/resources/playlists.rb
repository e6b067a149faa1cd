# acts_as_list, and rows that also have nested routes of their own.
scaffold "Playlist", "name"
scaffold "Track", "playlist:references", "title", "position:integer"

add_to_model "playlist", has_rows("tracks", order: ":position, :id")
add_to_model "track", <<~RUBY
  acts_as_list scope: :playlist
  validates :title, presence: true
RUBY

permit "playlist", ":name, tracks_attributes: [[ :id, :title, :position, :_destroy ]]"
add_to_json "playlist", "json.tracks playlist.tracks.reload, :id, :title, :position\n"
edit_controller "playlist", /(?<=destroy \]\n)/, "  around_action :keep_positions, only: %i[ create update ]\n"
edit_controller "playlist", "  private\n", <<~RUBY.indent(2)
  private
    def keep_positions(&) = Track.acts_as_list_no_update(&)

RUBY

replace "config/routes.rb", "  resources :tracks\n", ""
replace "config/routes.rb", "resources :playlists", "resources(:playlists) { resources :tracks }"
edit_controller "track", /Track(?=\.(all|new|find))/, "Playlist.find(params.expect(:playlist_id)).tracks"
edit_controller "track", "location: @track", "location: [ @track.playlist, @track ]"
replace "app/views/tracks/_track.json.jbuilder", "track_url(track,", "playlist_track_url(track.playlist, track,"
permit "track", ":title, :position"
