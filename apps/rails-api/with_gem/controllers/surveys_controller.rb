class SurveysController < ApplicationController
  include Nestform::Controller

  def index = render(json: Survey.order(:id), only: %i[id title])
  def new = render_form(SurveyForm.new(Survey.new))
  def show = render_form(SurveyForm.new(survey))
  def create = save_form(SurveyForm.new(Survey.new))
  def update = save_form(SurveyForm.new(survey))

  private

  def survey = Survey.find(params[:id])
end
