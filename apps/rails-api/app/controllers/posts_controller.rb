class PostsController < ApplicationController
  before_action :set_post, only: %i[show update destroy]

  def index
    render json: post_json(Post.includes(:author, :cover, :tags, comments: :replies).order(:id))
  end

  def show
    render json: post_json(@post)
  end

  def create
    @post = Post.new(post_params)
    @post.save ? render_saved(:created) : render_errors
  end

  def update
    lock_tree @post
    @post.update(post_params) ? render_saved(:ok) : render_errors
  end

  def destroy
    @post.destroy!
    head :no_content
  end

  private

  def set_post
    @post = Post.find(params[:id])
  end

  def post_params
    params.require(:post).permit(
      :title, :body, :published, :published_on, :lock_version, :author_id,
      tag_ids: [],
      author_attributes: %i[id name email],
      cover_attributes: %i[id caption image _destroy],
      comments_attributes: [
        :id, :body, :rating, :position, :lock_version, :_destroy,
        { replies_attributes: %i[id body position _destroy] }
      ]
    )
  end

  def render_saved(status)
    render json: post_json(@post), status: status
  end

  def render_errors
    render json: @post.errors, status: 422
  end

  def post_json(posts)
    posts.as_json(include: { author: {}, cover: { methods: :image_url }, tags: {}, comments: { include: :replies } })
  end
end
