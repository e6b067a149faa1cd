class TagsController < ApplicationController
  def index
    render json: Tag.order(:id)
  end
end
