class PostsController < ApplicationController
  include Nestform::Controller

  def index = render(json: Post.order(:id).map { |post| PostForm.new(post) })
  def new = render_form(PostForm.new(Post.new))
  def show = render_form(PostForm.new(post))
  def create = save_form(PostForm.new(Post.new))
  def update = save_form(PostForm.new(post))

  def destroy
    post.destroy!
    head :no_content
  end

  private

  def post = Post.find(params[:id])
end
