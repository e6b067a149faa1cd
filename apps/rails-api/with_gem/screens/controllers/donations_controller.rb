class DonationsController < ScreensController
  def new = render_form(DonationForm.new(donations.new(line_items: [ LineItem.new ])))
  def show = render_form(DonationForm.new(donations.find(params[:id])))
  def create = save_form(DonationForm.new(donations.new), persist: CreateDonation)
  def update = save_form(DonationForm.new(donations.find(params[:id])))

  private

  def donations = current_user.organization.donations
end
