class SurveyForm < Nestform::Form
  detect_conflicts

  attributes :title, :introduction, :published, :closes_on

  has_many :sections, position: :position do
    attributes :title

    # The gem lets a question move only to a section of this survey.
    has_many :questions, position: :position, movable: true do
      attributes :title, :kind, :stars

      has_many(:options) { attributes :label }
    end
  end
end
