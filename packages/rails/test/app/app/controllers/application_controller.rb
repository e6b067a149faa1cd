class ApplicationController < ActionController::Base
  include Nestform::Controller

  before_action { Visit.user = current_user }

  def current_user = @current_user ||= User.find_or_create_by!(name: request.headers["X-User"] || "Ann")
end
