# Alba in place of jbuilder, with a root key and keys in camel case.
scaffold "Invoice", "reference", "total:decimal{8,2}", "due_at:datetime", "remind_at:time"
model "Charge", "invoice:references", "label", "unit_price:decimal{8,2}"

add_to_model "invoice", has_rows("charges")
permit "invoice", ":reference, :total, :due_at, :remind_at, charges_attributes: [[ :id, :label, :unit_price, :_destroy ]]"

initializer "alba.rb", <<~RUBY
  Alba.backend = :active_support
  Alba.inflector = :active_support
RUBY

create_file "app/resources/invoice_resource.rb", <<~RUBY
  class InvoiceResource
    include Alba::Resource

    root_key :invoice
    transform_keys :lower_camel

    attributes :id, :reference, :total, :due_at, :remind_at
    many(:charges) { attributes :id, :label, :unit_price }
  end
RUBY

edit_controller "invoice", "render :show,", "render json: InvoiceResource.new(@invoice).serialize,"
edit_controller "invoice", "def show\n", "def show\n    render json: InvoiceResource.new(@invoice).serialize\n"
