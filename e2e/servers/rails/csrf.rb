class ApplicationController
  include ActionController::Cookies
  include ActionController::RequestForgeryProtection

  protect_from_forgery with: :exception, if: -> { TestServer[:csrf] }
end

class CsrfPagesController < ActionController::Base
  def show
    render inline: '<!doctype html><html lang="en"><head><title>Blog</title><%= csrf_meta_tags %></head></html>'
  end
end
