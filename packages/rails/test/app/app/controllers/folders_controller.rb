class FoldersController < ApplicationController
  def show = render_form(FolderForm.new(Folder.find(params[:id])))
  def create = save_form(FolderForm.new(Folder.new))
  def update = save_form(FolderForm.new(Folder.find(params[:id])))
end
