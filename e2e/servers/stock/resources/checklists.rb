# Actions that answer an update or a destroy with redirect_to, whatever the format.
scaffold "Checklist", "name"
scaffold "Item", "checklist:references", "body"

add_to_model "checklist", has_rows("items")
permit "checklist", ":name, items_attributes: [[ :id, :body, :_destroy ]]"
add_to_json "checklist", "json.items checklist.items, :id, :body\n"

edit_controller "checklist", "render :show, status: :ok, location: @checklist", "redirect_to @checklist"
edit_controller "item", "head :no_content", "redirect_to @item.checklist"
