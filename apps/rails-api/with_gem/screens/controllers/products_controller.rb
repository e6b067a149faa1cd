class ProductsController < ScreensController
  def new = render_form(ProductForm.new(Product.new))
  def show = render_form(ProductForm.new(Product.find_by_slug_or_id(params[:id])))
  def create = save_form(ProductForm.new(Product.new))
  def update = save_form(ProductForm.new(Product.find_by_slug_or_id(params[:id])))
end
