class FormsController < ApplicationController
  # `action` stands in for the body of either.
  cattr_accessor :form, :action

  def show = action ? instance_exec(&action) : render_form(form.new(record))
  def save = action ? instance_exec(&action) : save_form(form.new(record))

  private
    def record = params[:id] ? form.model_class.find(params[:id]) : form.model_class.new
end
