class SurveysController < ApplicationController
  before_action :set_survey, only: %i[show update]

  def index
    render json: Survey.order(:id), only: %i[id title]
  end

  def show
    render json: survey_json
  end

  def create
    @survey = Survey.new
    save_survey :created
  end

  def update
    lock_tree @survey
    save_survey :ok
  end

  private

  def save_survey(status)
    check_moves
    if @survey.update(survey_params)
      # In memory, a question that has moved is still under its old section.
      @survey.reload
      render json: survey_json, status: status
    else
      render json: @survey.errors, status: 422
    end
  end

  def set_survey
    @survey = Survey.find(params[:id])
  end

  # Rails checks that a nested row's id is this survey's, but takes any section_id. Unchecked, a request could put a
  # question into someone else's survey. This answers 404, as Rails does for a foreign id.
  def check_moves
    @survey.sections.find(section_ids_in(survey_params.to_h))
  end

  # It looks at every depth, since Rails takes rows as an array, as a hash by index, and as one row by itself.
  def section_ids_in(value)
    case value
    when Hash then [ *value["section_id"], *section_ids_in(value.values) ]
    when Array then value.flat_map { |item| section_ids_in(item) }
    else []
    end
  end

  def survey_params
    question = [ :id, :title, :kind, :stars, :position, :section_id, :_destroy, { options_attributes: %i[id label _destroy] } ]
    params.require(:survey).permit(
      :title, :introduction, :published, :closes_on, :lock_version,
      sections_attributes: [ :id, :title, :position, :_destroy, { questions_attributes: question } ]
    )
  end

  def survey_json
    @survey.as_json(include: { sections: { include: { questions: { include: :options } } } })
  end
end
