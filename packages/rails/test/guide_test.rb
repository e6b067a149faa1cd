# Runs the Ruby and the locale files of the guide, on a blog that has what they name.
require_relative "test_helper"

class GuideTest < FormTest
  include ActiveJob::TestHelper

  tables do
    create_table :posts do |t|
      t.string :title, :slug, :language
      t.text :summary
      t.datetime :published_at
      t.boolean :featured
      t.integer :status, :views, default: 0
      t.integer :cents, :fee
      t.references :user, :category
    end

    create_table :comments do |t|
      t.string :body
      t.integer :position
      t.boolean :approved
      t.references :post
    end

    create_table(:covers) { |t| t.string(:caption) && t.references(:post) }
    create_table(:categories) { |t| t.string(:name) && t.boolean(:archived, default: false) && t.references(:user) }
    create_table(:tags) { |t| t.string :name, :code }
    create_table(:posts_tags) { |t| t.references :post, :tag }
  end
end

ApplicationRecord = ActiveRecord::Base
%i[ Comment Cover Category Tag ].each { |name| Object.const_set(name, Class.new(ApplicationRecord)) }

class Post < ApplicationRecord
  enum :status, %i[ draft published ]
  belongs_to :user, optional: true
  belongs_to :category, optional: true
  has_and_belongs_to_many :tags

  validates :title, presence: true
end

class User
  has_many :posts
  has_many :categories

  def editor? = name == "Ben"
  def locale = :de
end

module Guide
  PAGES = %w[ fields rows validation gem permissions translation ].index_with do |page|
    File.read(File.expand_path("../../../docs/#{page}.md", __dir__), encoding: "UTF-8")
  end

  # The classes under each heading, in a module of their own, since many have the same name. Models are the blog's.
  SECTIONS = PAGES.values.flat_map { _1.split(/^#+ (?=[A-Z])/) }.filter_map do |section|
    classes = section.scan(/^class .*?^end$/m)
    next if classes.empty?

    namespace = const_set(section[/.+/].parameterize.underscore.camelize, Module.new)
    classes.each { |source| (source.match?(/\Aclass \w+ < ApplicationRecord/) ? Object : namespace).module_eval(source) }
    [ section[/.+/], namespace ]
  end.to_h

  PostForm = TheGem::PostForm
  SECTIONS.each_value { |namespace| namespace.const_set(:PostForm, PostForm) unless namespace.const_defined?(:PostForm, false) }
end

class AnnounceJob < ActiveJob::Base
  def perform(post) = Tag.create!(name: "Announced #{post.title}")
end

module PublishPost
  def self.call(post) = Tag.create!(name: "Published") && post.save
end

class GuideTest
  setup { @post = @ann.posts.create!(title: "Hello", fee: 40, comments_attributes: [ { body: "First", position: 1, approved: true } ]) }

  def self.section(heading, &test)
    (@tested ||= []) << heading
    test(heading) { instance_exec(Guide::SECTIONS.fetch(heading), &test) }
  end

  test "the README's form saves a post with its comments" do
    readme = Module.new.tap { _1.module_eval(File.read(File.expand_path("../../../README.md", __dir__), encoding: "UTF-8")[/^class .*?^end$/m]) }
    Guide.const_set(:Readme, readme)
    save_through Guide::Readme::PostForm, nil, { title: "Other", comments_attributes: [ { body: "Second" } ] }
    assert_equal [ "Other", [ "Second" ] ], [ Post.last.title, Post.last.comments.pluck(:body) ]
  end

  test("each section that has Ruby has a test here") { assert_equal Guide::SECTIONS.keys, GuideTest.instance_variable_get(:@tested) }

  section "Fields" do |guide|
    members = described(guide::PostForm, @post)
    assert_equal({ "summary" => "textarea", "status" => "radios" }, members.transform_values { _1["as"] }.compact)
    assert_equal [ "Address", "Letters and dashes" ], members["slug"].values_at("label", "hint")
    assert_equal [ %w[ English Deutsch ], true, true ], [ members["language"]["choices"].pluck("label"), members["views"]["readonly"], members["title"]["required"] ]
  end

  section "Show a field only when it applies" do |guide|
    assert_match(/publishedAt: .*required: true.*when: \(record\) => record.status === 'published'/, source_of(guide::PostForm))
  end

  section "Edit a value that has no column" do |guide|
    assert_invalid([ "dollars" ] => "must be greater than 0") { save_through guide::PostForm, @post, { dollars: "0" } }
    assert_equal [ 1999, nil ], [ "19.99", nil ].map { |dollars| save_through(guide::PostForm, @post, { dollars: }) && @post.reload.cents }
  end

  section "Attach files" do |guide|
    FormsController.form = guide::PostForm
    patch "/forms/#{@post.id}", params: { post: { photos: [ upload("photo") ] } }
    assert_equal [ "a.txt", "photo" ], [ json["photos"].sole["name"], @post.reload.photos.sole.download ]
  end

  section "A list of rows" do |guide|
    save_through guide::PostForm, @post, {
      comments_attributes: [ { id: Comment.sole.id, position: 2 }, { body: "Earlier", position: 1 } ], cover_attributes: { caption: "Sky" }
    }
    assert_equal [ %w[ Earlier First ], "Sky" ], [ json["comments"].pluck("body"), json["cover"]["caption"] ]
  end

  section "Pick another record" do |guide|
    old, = Category.create!([ { name: "Old", archived: true }, { name: "Sport" }, { name: "News" } ])
    tags = Tag.create!((1..51).map { { name: "Tag", code: "c#{_1}x" } })
    members = described(guide::PostForm, @post)
    assert_equal [ %w[ News Sport ], "tags" ], [ members["category"]["choices"].pluck("label"), members["tags"]["search"] ]
    assert_equal [ tags[6].id ], show_through(guide::PostForm, @post, _choices: "tags", _query: "c7x")["choices"].pluck("value")
    assert_refused(422) { save_through guide::PostForm, @post, { category_id: old.id } }
  end

  section "Validation" do
    assert_invalid([ "comments", { _key: "k" }, "body" ] => "is too short (minimum is 5 characters)") do
      save_through Guide::PostForm, @post, { comments_attributes: [ { _key: "k", body: "Hm" } ] }
    end
  end

  section "The gem" do |guide|
    assert_equal [ 200, 200, 201 ], [ call(guide, :new), call(guide, :show), call(guide, :create, { title: "Other" }) ].map(&:status)
    assert_equal [ 200, 409 ], %w[ Mine Theirs ].map { |title| call(guide, :update, { title:, _was: { title: "Hello" } }).status }
  end

  section "Give a new record its first values" do |guide|
    first = JSON.parse(call(guide, :new).body)
    assert_equal [ "Untitled", [ nil ] ], [ first["title"], first["comments"].pluck("id") ]
    call guide, :create, { title: "Other", comments_attributes: [ { body: "Only one" } ] }, user: "Ben"
    assert_equal [ "Only one" ], @ben.posts.sole.comments.pluck(:body)
  end

  section "Do something after a save" do |guide|
    key = new_key
    perform_enqueued_jobs do
      call guide, :update, { title: "Only checked" }, "HTTP_PRECOGNITION" => "true"
      2.times { call guide, :update, { title: "Hi" }, "HTTP_IDEMPOTENCY_KEY" => key }
    end
    assert_equal "Announced Hi", Tag.sole.name
  end

  section "Save through a service object" do |guide|
    assert_nothing_changes { assert_equal 422, call(guide, :create, { title: "" }).status }
    assert_equal [ 201, "Published" ], [ call(guide, :create, { title: "Other" }).status, Tag.sole.name ]
  end

  section "Save inside your own transaction" do |guide|
    perform_enqueued_jobs { assert_equal [ 422, 200 ], [ "", "Hi" ].map { |title| call(guide, :update, { title: }).status } }
    assert_equal "Announced Hi", Tag.sole.name

    acting { Post.transaction { Tag.create!(name: "Mine") && save_form(form.new(record)) } }
    save_through Guide::PostForm, @post, { title: "" }
    assert_equal [ 422, "Hi", "Mine" ], [ response.status, @post.reload.title, Tag.last.name ]
  end

  section "Who may open the record" do |guide|
    assert_equal 200, call(guide, :show).status
    assert_raises(ActiveRecord::RecordNotFound) { call guide, :update, { title: "Hi" }, user: "Ben" }
    guide::PostsController.define_method(:current_user) { nil }
    assert_equal 403, call(guide, :show).status
  end

  section "Who may see and change a member" do |guide|
    changes = { status: "published", fee: 1, comments_attributes: [ { id: Comment.sole.id, body: "Edited" } ] }
    assert_equal [ nil, 40 ], %w[ Ann Ben ].map { show_through(guide::PostForm, @post, headers: { "X-User" => _1 })["fee"] }
    refused = [ [ "status" ], [ "fee" ], [ "comments", { id: Comment.sole.id }, "body" ] ]
    assert_invalid(refused.index_with("cannot be changed")) { save_through guide::PostForm, @post, changes }
    save_through guide::PostForm, @post, changes, headers: { "X-User" => "Ben" }
    assert_equal [ "published", 1, "Edited" ], [ @post.reload.status, @post.fee, Comment.sole.body ]
  end

  section "Which records may be picked" do |guide|
    _, theirs = [ @ann, @ben ].map { |user| user.categories.create!(name: user.name) }
    assert_equal [ "Ann" ], show_through(guide::PostForm, @post, _choices: "category", _query: "n")["choices"].pluck("label")
    assert_refused(422) { save_through guide::PostForm, @post, { category_id: theirs.id } }
  end

  section "Which values may be saved" do |guide|
    guide.send(:remove_const, :PostForm)
    guide.const_set(:PostForm, Guide::Fields::PostForm)
    guide::PostsController.define_method(:find_post) { Post.find(params[:id]) }
    assert_nothing_changes { assert_includes call(guide, :update, { status: "published" }).body, "needs an editor" }
    assert_equal [ 200, "published" ], [ call(guide, :update, { status: "published" }, user: "Ben").status, @post.reload.status ]
  end

  section "Translation" do |guide|
    form = form_for(Post) { attributes(:title, :status) && has_many(:comments) { attributes :body } }
    controller = Class.new(guide::ApplicationController) do
      include Nestform::Controller

      define_method(:show) { render_form(form.new(Post.new)) }
      def current_user = User.first
    end
    german = Guide::PAGES["translation"].scan(/^```yaml\n(.*?)^```/m).map { YAML.load(_1.first)["de"] }.reduce(:deep_merge)
    description = with_translations(:de, german) do
      I18n.backend.eager_load!
      I18n.backend.store_translations(:de, german)
      I18n.with_locale(:en) { JSON.parse(controller.action(:show).call(Rack::MockRequest.env_for("/?_describe=1")).last.body)["_form"] }
    end
    title, status, comments = description["forms"].first.values_at("title", "status", "comments")
    assert_equal %w[ de Europe/Berlin Sichern ], [ *description.values_at("locale", "timeZone"), description["messages"]["ui_save"] ]
    assert_equal [ "Titel", "Kurz und klar", %w[ Entwurf Veröffentlicht ] ], [ *title.values_at("label", "hint"), status["choices"].pluck("label") ]
    assert_equal %w[ Kommentare Kommentar ], [ comments["label"], comments["rowLabels"][""] ]
  end

  private
    def call(guide, action, data = nil, user: "Ann", **headers)
      method = { create: "POST", update: "PATCH" }.fetch(action, "GET")
      env = Rack::MockRequest.env_for("/?id=#{@post.id}", method:, input: data && { post: data }.to_json, "CONTENT_TYPE" => "application/json", "HTTP_X_USER" => user, **headers)
      Rack::MockResponse.new(*guide::PostsController.action(action).call(env))
    end
end
