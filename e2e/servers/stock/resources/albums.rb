# Active Storage and Action Text.
scaffold "Album", "title", "notes:rich_text", "cover:attachment", "photos:attachments"
generate "migration", "AddPhotoKeysToAlbums", "photo_keys:json", inline: true

add_to_model "album", <<~RUBY
  validates :title, presence: true

  before_save { self.photo_keys = photos.blobs.map(&:key) if attachment_changes.key?("photos") }

  def ordered_photos = photos.sort_by { |photo| [ photo_keys&.index(photo.key) || Float::INFINITY, photo.id ] }
RUBY

create_file "app/views/albums/_album.json.jbuilder", <<~RUBY, force: true
  json.extract! album, :id, :title, :created_at, :updated_at
  json.notes album.notes.body&.to_trix_html
  json.cover album.cover.attached? ? url_for(album.cover) : nil
  json.photos album.ordered_photos do |photo|
    json.signed_id photo.signed_id
    json.url url_for(photo)
    json.name photo.filename.to_s
  end
RUBY
