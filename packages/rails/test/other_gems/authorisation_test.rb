# Runs the recipes of docs/reference/authorisation.md against the real Pundit and CanCanCan.
require_relative "../test_helper"

module Claim
  extend ActiveSupport::Concern

  included do
    belongs_to :user
    belongs_to :client, optional: true
    has_many :entries, as: :claim

    accepts_nested_attributes_for :entries
  end
end

class Invoice < ActiveRecord::Base
  include Claim
end

class Expense < ActiveRecord::Base
  include Claim
end

class Entry < ActiveRecord::Base
end

class Article < ActiveRecord::Base
end

class InvoiceForm < Nestform::Form
  attributes :approved
  belongs_to :client, scope: -> { Pundit.policy_scope!(context.current_user, Client) }
  has_many(:entries) { attributes :text }
end

class ExpenseForm < InvoiceForm
  belongs_to :client, scope: -> { Client.accessible_by(context.current_ability) }
  has_many(:entries) { attributes :text }
end

class ArticleForm < Nestform::Form
  attributes :title, :featured
end

page = File.read(File.expand_path("../../../../docs/reference/authorisation.md", __dir__), encoding: "UTF-8")
AUTHORISATION_RECIPES = page.scan(/^```ruby\n(.*?)^```/m).flatten.each { |source| Object.class_eval(source) }

ClientPolicy = Class.new(InvoicePolicy)
Ability.prepend(Module.new { def initialize(user) = super.then { can :index, Client, user_id: user.id } })
User.define_method(:admin?) { name == "Ben" }

class AuthorisationTest < FormTest
  tables do
    %i[ invoices expenses ].each do |name|
      create_table name do |t|
        t.boolean :approved, default: false
        t.references :user, :client
      end
    end

    create_table :entries do |t|
      t.string :text
      t.references :claim, polymorphic: true
    end

    create_table :articles do |t|
      t.string :title
      t.boolean :featured, default: false
    end
  end

  routes { resources :invoices, :expenses, :articles }

  test "each recipe has a test here" do
    assert_equal %w[ InvoicePolicy InvoicesController Ability ExpensesController ArticlesController ], AUTHORISATION_RECIPES.map { _1[/\Aclass (\w+)/, 1] }
  end

  { "Pundit" => Invoice, "CanCanCan" => Expense }.each do |library, model|
    url, root = "/#{model.table_name}", model.model_name.param_key

    test "#{library}: a create has its owner and each row once, and can be settled" do
      key = new_key
      2.times { send_json :post, url, { root => { entries_attributes: [ { _key: "k", text: "Taxi" } ] } }, key: }
      assert_equal [ 201, @ann, [ id_of("k") ] ], [ response.status, model.sole.user, Entry.ids ]
      assert_equal "arrived", settle(key, :post, url)["outcome"]
    end

    test "#{library}: the new values are authorised, on a create and on an update" do
      claim, key = model.create!(user: @ann), new_key
      assert_refused(403) { send_json :post, url, { root => { approved: true } }, key: }
      assert_refused(403) { send_json :patch, "#{url}/#{claim.id}", { root => { approved: true, entries_attributes: [ { text: "Taxi" } ] } } }
      assert_equal "void", settle(key, :post, url)["outcome"]
    end

    test "#{library}: so is the stored record" do
      theirs, approved = model.create!(user: @ben), model.create!(user: @ann, approved: true)
      assert_nothing_changes do
        assert_includes [ 403, 404 ], get("#{url}/#{theirs.id}")
        assert_includes [ 403, 404 ], send_json(:patch, "#{url}/#{theirs.id}", { root => {} })
        assert_equal [ 200, 403 ], [ get("#{url}/#{approved.id}"), send_json(:patch, "#{url}/#{approved.id}", { root => { approved: false } }) ]
      end
    end

    test "#{library}: its rules bound a link" do
      mine, theirs = [ @ann, @ben ].map { _1.clients.create!(name: "Cy") }
      assert_invalid([ "client" ] => "is invalid") { send_json :post, url, { root => { client_id: theirs.id } } }
      assert_equal [ 201, mine ], [ send_json(:post, url, { root => { client_id: mine.id } }), model.sole.client ]
    end
  end

  test "CanCanCan: parameters that are left over from before the gem do not double the rows" do
    controller = Class.new(ExpensesController) do
      def self.name = "ExpensesController"
      private def create_params = params.require(:expense).permit(:approved, entries_attributes: :text)
    end
    env = Rack::MockRequest.env_for("/", method: "POST", params: { expense: { entries_attributes: { "0" => { text: "Taxi" } } } })
    env[ActionDispatch::Http::Parameters::PARAMETERS_KEY] = { controller: "expenses", action: "create" }
    assert_nothing_changes { assert_mistake(/would save them twice.*create_params/) { controller.action(:create).call(env) } }
  end

  test "the filter keeps an attribute for admins, and lets a question through" do
    article, key = Article.create!, new_key
    save = ->(**options) { send_json(:patch, "/articles/#{article.id}", { article: { title: "Hi", featured: true } }, **options) && json["featured"] }
    assert_equal [ false, true ], [ save.(key:), save.(headers: { "X-User" => "Ben" }) ]
    assert_equal "arrived", settle(key, :patch, "/articles/#{article.id}")["outcome"]
  end
end
