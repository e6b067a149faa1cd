# A slug in the URL, which follows the title.
scaffold "Page", "title", "body", "slug"

add_to_model "page", <<~RUBY
  before_save { self.slug = title.parameterize }

  def to_param = slug
RUBY

edit_controller "page", "Page.find(params.expect(:id))", "Page.find_by!(slug: params.expect(:id))"
permit "page", ":title, :body"
