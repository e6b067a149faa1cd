require_relative "nested_errors"

class PostsController < ActionController::API
  include NestedErrors

  def index
    render json: Post.all
  end

  def show
    render json: find_post
  end

  def create
    save(Post.new(post_params), :created)
  end

  def update
    post = find_post
    post.assign_attributes(post_params)
    save(post, :ok)
  end

  def destroy
    find_post.destroy
    head :no_content
  end

  private

  def find_post = Post.find(params[:id])

  def save(post, status)
    if post.save
      render json: post, status: status
    else
      render json: TestServer[:plain_errors] ? post.errors : nested_errors(post), status: 422
    end
  end

  def post_params
    row = %i[_id id _destroy]
    params.require(:post).permit(
      :title, :body, :published, :published_on,
      author_attributes: [ *row, :name, :email ],
      cover_attributes: [ *row, :caption ],
      comments_attributes: [
        *row, :_type, :body, :rating, :position, :verdict,
        { replies_attributes: [ *row, :body, :position ] }
      ]
    )
  end
end
