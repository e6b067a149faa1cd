class FormsController < ApplicationController
  # `action` stands in for the body of `save`.
  cattr_accessor :form, :action

  def save = action ? instance_exec(&action) : save_form(form.new(record))

  private
    def record = params[:id] ? form.model_class.find(params[:id]) : form.model_class.new
end
