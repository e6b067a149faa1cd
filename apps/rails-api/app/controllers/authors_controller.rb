class AuthorsController < ApplicationController
  def index
    render json: Author.order(:id)
  end
end
