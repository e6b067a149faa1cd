require "rails"
require "active_support/core_ext/integer/time"
require "nestform/version"

# Form and Controller are the API, and docs/gem.md in nestform's repository is their guide.
module Nestform
  extend ActiveSupport::Autoload

  # A mistake in a form, or in the app around it.
  class ConfigurationError < StandardError
    def initialize(message) = super("nestform: #{message}")
  end

  # What a form declares
  autoload :Form
  autoload :Catalog
  autoload :Schema
  autoload :Options
  autoload :Member
  autoload :Rules
  autoload :Field
  autoload :ValueType
  autoload :Cast
  autoload :RichText
  autoload :Attachments
  autoload :Relation
  autoload :Id
  autoload :LogFilter

  # A request, from the outside in
  autoload :PartLimit
  autoload :Controller
  autoload :Action
  autoload :Question
  autoload :CanCanGuard
  autoload :Exchange
  autoload :Body
  autoload :Key
  autoload :Transaction
  autoload :Lock
  autoload :Refresh
  autoload :Save
  autoload :Persistence
  autoload :DeferredWork

  # What it asks for, and whether it may
  autoload :Assignment
  autoload :Permissions
  autoload :Restrictions
  autoload :Edits
  autoload :Payload
  autoload :Row
  autoload :RowKey
  autoload :NestedRows
  autoload :Links
  autoload :Scope
  autoload :LinkedEdits
  autoload :Snapshot
  autoload :Conflicts
  autoload :WholeRows
  autoload :Moves
  autoload :Tree

  # Its answer
  autoload :Answer
  autoload :Receipt
  autoload :WriteWatch
  autoload :Rendering
  autoload :Preloading
  autoload :ErrorPaths
  autoload :ErrorSources
  autoload :DatabaseError
  autoload :Violation
  autoload :Refusal

  # What a form says of itself
  autoload :Description
  autoload :Outline
  autoload :NewRows
  autoload :RowStates
  autoload :Labels
  autoload :Messages
  autoload :Choices
  autoload :LinkChoices
  autoload :Search
  autoload :Matches

  autoload :TypeScript, "nestform/typescript"

  # An app sets these as `config.nestform`.
  mattr_reader :config, default: ActiveSupport::OrderedOptions.new.update(
    key_retention: 30.days, max_rows: 5_000, max_depth: 32, types_path: "app/javascript/forms.ts"
  )

  # Deletes the idempotency keys that have expired, and returns how many.
  def self.purge_keys = Key.purge
end

require "nestform/railtie"
