# Scaffolds that keep the JSON that the generator wrote, to show what is wrong with it.
scaffold "Poster", "title", "photos:attachments"
scaffold "Leaflet", "title", "notes:rich_text", "cover:attachment", "photos:attachments"
model "Panel", "leaflet:references", "body"

add_to_model "leaflet", has_rows("panels")
permit "leaflet", ":title, :notes, :cover, photos: [], panels_attributes: [[ :id, :body, :_destroy ]]"
# The least that lets it render at all.
replace "app/views/leaflets/_leaflet.json.jbuilder", ", :photos", ""
