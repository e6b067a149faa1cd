class InvoiceLine < ActiveRecord::Base
end

# Each save throws its lines away, and builds them again.
class Invoice < ActiveRecord::Base
  has_many :lines, -> { order(:id) }, class_name: "InvoiceLine", dependent: :destroy

  accepts_nested_attributes_for :lines, allow_destroy: true

  before_save do
    names = lines.reject(&:marked_for_destruction?).map(&:name)
    lines.clear
    names.each { |name| lines.build(name: name.upcase) }
  end
end

class InvoiceForm < Nestform::Form
  attributes :number

  has_many(:lines) { attributes :name }
end

class InvoicesController < ApplicationController
  def show = render_form(InvoiceForm.new(Invoice.find(params[:id])))
  def create = save_form(InvoiceForm.new(Invoice.new))
  def update = save_form(InvoiceForm.new(Invoice.find(params[:id])))
end
