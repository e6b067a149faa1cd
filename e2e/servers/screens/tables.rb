# Reaches the tables without the gem or the models. GET /tables/prices?variant_id=2 gives those rows as they are stored,
# and PATCH first writes its body to them.
class Tables
  def initialize(app)
    @app = app
  end

  def call(env)
    request = Rack::Request.new(env)
    table = request.path[%r{\A/tables/(\w+)\z}, 1] or return @app.call(env)

    Rails.application.executor.wrap do
      rows = Class.new(ActiveRecord::Base) { self.table_name = table }.where(request.GET).order(:id)
      rows.update_all(JSON.parse(request.body.read)) if request.patch?
      [ 200, { "content-type" => "application/json" }, [ rows.connection.select_all(rows).to_json ] ]
    end
  end
end
