class FormsController < ApplicationController
  cattr_accessor :form

  def save
    model = form.model_class
    save_form form.new(params[:id] ? model.find(params[:id]) : model.new)
  end
end
