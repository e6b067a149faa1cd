class CommentsController < ApplicationController
  before_action :set_comment

  def show
    render json: @comment, include: :replies
  end

  def update
    @comment.update(comment_params) ? render_saved(:ok) : render_errors
  end

  def destroy
    @comment.destroy!
    head :no_content
  end

  private

  def set_comment
    @comment = Comment.find(params[:id])
  end

  def comment_params
    params.require(:comment).permit(
      :body, :rating, :position, :lock_version,
      replies_attributes: %i[id body position _destroy]
    )
  end

  def render_saved(status)
    render json: @comment, include: :replies, status: status
  end

  def render_errors
    render json: @comment.errors, status: 422
  end
end
