class TasksController < ApplicationController
  def create = save_form(TaskForm.new(Project.find(params[:project_id]).tasks.new))
  def update = save_form(TaskForm.new(Task.find(params[:id])))
end
