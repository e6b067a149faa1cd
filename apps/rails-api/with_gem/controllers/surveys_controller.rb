class SurveysController < ApplicationController
  include Nestform::Controller

  def show = render_form(SurveyForm.new(survey))
  def update = save_form(SurveyForm.new(survey))

  private

  def survey = Survey.find(params[:id])
end
