# The gem's test app, in a zone other than UTC, with detect_conflicts in place of lock_version, and two more forms.
require "logger"
require "active_support"

ActiveSupport.on_load(:before_initialize) do |app|
  app.config.time_zone = "America/St_Johns"
  app.routes.append do
    resources :invoices, only: %i[ show create update ]
    resources :sign_ups, only: %i[ create index ]
  end
end

ActiveSupport.on_load(:before_eager_load) do
  [ Project, Task ].each { |model| model.lock_optimistically = false }
  ProjectForm.detect_conflicts
  Project.has_one_attached :scan
  ProjectForm.attributes :views, :description, :scan
end

require_relative "../../../packages/rails/test/app/config/environment"

ActiveRecord::Schema.define do
  add_column :projects, :views, :bigint
  add_column :projects, :description, :text
  create_table(:invoices) { |t| t.string :number }
  create_table(:accounts) { |t| t.string :email }

  create_table :invoice_lines do |t|
    t.string :name
    t.references :invoice
  end
end
Project.reset_column_information

require_relative "invoices"
require_relative "sign_ups"

# The ids are 1 to 4 in both tables, so only its type tells a polymorphic link from another.
ann = User.create!(name: "Ann")
%w[ One Two Three Four ].each { |name| [ ann.clients, ann.labels ].each { |records| records.create!(name:) } }
