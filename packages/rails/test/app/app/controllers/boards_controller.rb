class BoardsController < ApplicationController
  def show = render_form(BoardForm.new(Board.find(params[:id])))
  def create = save_form(BoardForm.new(Board.new))
  def update = save_form(BoardForm.new(Board.find(params[:id])))
end
