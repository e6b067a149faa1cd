class CommentsController < ApplicationController
  include Nestform::Controller

  def show = render_form(CommentForm.new(comment))
  def update = save_form(CommentForm.new(comment))

  def destroy
    comment.destroy!
    head :no_content
  end

  private

  def comment = Comment.find(params[:id])
end
