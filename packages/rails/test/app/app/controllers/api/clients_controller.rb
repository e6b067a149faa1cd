class Api::ClientsController < ActionController::API
  include Nestform::Controller

  def create = save_form(ClientForm.new(Client.new))
  def update = save_form(ClientForm.new(Client.find(params[:id])))

  private
    def nestform_scope = request.headers["X-Token"]
end
