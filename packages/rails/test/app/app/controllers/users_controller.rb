class UsersController < ApplicationController
  def show = render_form(UserForm.new(current_user))
  def update = save_form(UserForm.new(current_user))
end
