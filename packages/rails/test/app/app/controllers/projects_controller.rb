class ProjectsController < ApplicationController
  def show = render_form(ProjectForm.new(Project.find(params[:id])))
  def create = save(Project.new)
  def update = save(Project.find(params[:id]))

  private
    def save(project)
      save_form(ProjectForm.new(project), validation_context: params[:step]&.to_sym) do |saved|
        ActiveSupport::Notifications.instrument("saved.planner", project: saved)
      end
    end
end
