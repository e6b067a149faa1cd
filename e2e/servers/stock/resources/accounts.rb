# Attributes that are not plain columns, and JSON columns.
scaffold "Account", "email", "password:digest", "handle", "credit:integer", "settings:jsonb", "grid:jsonb"

add_to_model "account", <<~RUBY
  attr_readonly :handle
  attr_accessor :top_up
  store_accessor :settings, :color

  validates :color, inclusion: { in: %w[ red blue ] }, allow_nil: true
  validates :terms, acceptance: true

  before_save { self.credit = credit.to_i + top_up.to_i }
RUBY

permit "account", ":email, :password, :password_confirmation, :handle, :top_up, :terms, settings: {}, grid: {}"
