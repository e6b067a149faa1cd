module Nestform
  # One record's part of a request. `data` is what came, and `attributes` what the model will be given.
  class Row # :nodoc:
    attr_reader :data, :parent, :relation, :attributes, :links

    # `record` is the one that is there already, and nil for a row that Rails is yet to build.
    attr_accessor :schema, :record, :key

    # The saved has_one that Rails will destroy to make room for this row.
    attr_accessor :replaces

    # The id of the parent that it asks to move to.
    attr_accessor :new_parent_id

    def initialize(data, parent = nil, relation = nil)
      @data, @parent, @relation = data, parent, relation
      @attributes = {}
      @links = {}
    end

    def new? = record.nil? || (schema.table? ? record.new_record? : !record.persisted?)

    # Once the request is assigned: also the record that Rails has built, if the row has a key.
    def assigned_record = record || key&.record

    def removed? = attributes.key?("_destroy")

    # What it assigns to its own fields and links.
    def values = attributes.slice(*schema.members.flat_map { |member| [ member.key, member.name ] })

    # Takes a field or a list of ids out of what it assigns.
    def leave_out(member)
      links.delete(member)
      attributes.delete(member.key)
    end

    # The saved record that it removes, or that it replaces as a new has_one. Ask before the row is assigned.
    def dropped_record
      return record if removed?

      parent.rows_in(relation).first if new? && relation&.macro == :has_one
    end

    # The records that this row will have in a relation, once its links are assigned.
    def rows_in(relation) = links.fetch(relation) { relation.rows_of(record) }

    # Once it is saved: the relations that do not show all that it has linked.
    def hidden_links
      return [] unless assigned_record&.persisted?

      links.select { |relation, linked| relation.hides?(assigned_record, linked) }.keys
    end

    # For messages to a developer: post.comments.replies.
    def place = parent ? "#{parent.place}.#{relation.name}" : schema.root_key

    # An error on one of its members. Below a row that has no name, it goes to that row's list.
    def error(member, message) = { "path" => [ *path, member ].take_while(&:itself), "message" => message }

    def list_error(message) = parent ? parent.error(relation.name, message) : error(nil, message)

    def refuse(member, problem, status: 400) = raise(Refusal.because(status, "#{place}.#{member} #{problem}"))

    protected
      def path = parent ? [ *parent.path, relation.name, name ] : []

    private
      def name
        if key then { "_key" => key.name }
        elsif !new? then { "id" => Id.as_json(record.id) }
        end
      end
  end
end
