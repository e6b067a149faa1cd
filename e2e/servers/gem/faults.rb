# Makes the app fail as a request's X-Fault header says: a place, and then an answer. `block 404` raises in save_form's
# block, `commit 500` in an after_commit, and `filter 200` answers before the gem runs.
module Faults
  class Declined < StandardError; end

  ERRORS = { "errors" => { "base" => [ "The card was declined" ] } }.freeze

  EXCEPTIONS = {
    "404" => -> { ActiveRecord::RecordNotFound.new },
    # The gem would answer this one itself, had it come before the commit.
    "422" => -> { ActiveRecord::RecordInvalid.new(Author.new.tap(&:validate)) },
    "errors" => -> { Declined.new },
    "500" => -> { RuntimeError.new("The mail server is down") }
  }.freeze

  class << self
    def install(controllers:, models:)
      controllers.each do |controller|
        controller.prepend Block
        controller.rescue_from(Declined) { render json: ERRORS, status: 422 }
        controller.before_action do
          Faults.at("filter") do |answer|
            answer == "errors" ? render(json: ERRORS, status: 422) : render(json: { notice: "Wait" }, status: answer.to_i)
          end
        end
      end
      models.each { |model| model.after_commit { Faults.raise_at("commit") } }
    end

    def raise_at(place) = at(place) { |answer| raise EXCEPTIONS.fetch(answer).call }

    def at(place)
      fault = Observer.header("X_FAULT")
      return unless fault&.start_with?("#{place} ")

      Observer.note(fault)
      yield fault.split.last
    end
  end

  module Block
    private

    def save_form(form) = super { Faults.raise_at("block") }
  end
end
