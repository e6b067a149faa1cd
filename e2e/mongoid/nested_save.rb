module NestedSave
  private

  # Updates the document that the block gives, wholly or not at all. Returns it, and its errors or nil.
  # The block must find or build the document, since MongoDB may run a transaction again.
  def save_nested(attributes)
    document = errors = nil
    Mongoid.transaction do
      document = yield
      saved = document.update(attributes)
      errors = sent_errors(document, attributes.to_h).presence || (document.errors unless saved)
      raise Mongoid::Errors::Rollback if errors
    end
    [ document, errors ]
  end

  # Gives { "lessons[1].title" => [...] }, where the index counts the rows that were sent.
  def sent_errors(document, attributes, prefix = "", inverse = nil)
    document.validate if document.changed? && document.errors.empty?
    names = document.relations.keys.select { |name| attributes["#{name}_attributes"] }
    related = [ *names, inverse.to_s ]
    own = document.errors.reject { |error| error.type == :invalid && related.include?(error.attribute.to_s) }
    errors = own.group_by { |error| "#{prefix}#{error.attribute}" }.transform_values { |list| list.map(&:message) }

    names.each do |name|
      sent_rows(document, name, attributes["#{name}_attributes"]).each do |row, values, path|
        errors.merge!(sent_errors(row, values, "#{prefix}#{path}.", document.relations[name].inverse)) if row
      end
    end
    errors
  end

  def sent_rows(document, name, sent)
    child = document.public_send(name)
    return [ [ child, sent, name ] ] unless child.is_a?(Array)

    saved = child.in_memory.index_by { |row| row.id.to_s }
    added = child.in_memory.select { |row| row.new_record? || row.previously_new_record? }
    (sent.is_a?(Hash) ? sent.values : sent).map.with_index do |values, index|
      [ values["_id"] ? saved[values["_id"].to_s] : added.shift, values, "#{name}[#{index}]" ]
    end
  end
end
