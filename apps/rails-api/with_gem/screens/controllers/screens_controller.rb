# Who is asking, in which language, and in which zone. It is not ApplicationController, which the blog shares.
class ScreensController < ApplicationController
  include Nestform::Controller

  before_action { head :unauthorized unless current_user }
  around_action { |_, action| I18n.with_locale(requested_locale, &action) }
  around_action { |_, action| Time.use_zone("America/New_York", &action) }

  # There is no signing in: a demo takes the request's word for it.
  def current_user = @current_user ||= User.find_by(login: request.headers["X-User"])

  private

  def requested_locale
    languages = request.headers["Accept-Language"].to_s.split(",").map { |tag| tag.strip.first(2).downcase }
    (languages & I18n.available_locales.map(&:to_s)).first || I18n.default_locale
  end
end
