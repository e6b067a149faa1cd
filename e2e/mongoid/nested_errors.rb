module NestedErrors
  private

  # Mongoid reports an invalid child only as { comments: ["is invalid"] }. This gives
  # { "comments[1].body" => [...] }, where the index counts every saved row in stored order,
  # those being destroyed included, and then the new rows in the order they were sent.
  def nested_errors(document, prefix = "")
    relations = document.embedded_relations.keys
    own = document.errors.reject { |error| error.type == :invalid && relations.include?(error.attribute.to_s) }
    errors = own.group_by { |error| "#{prefix}#{error.attribute}" }.transform_values { |list| list.map(&:message) }

    relations.each do |name|
      child = document.public_send(name)
      if child.is_a?(Array)
        child.each_with_index { |row, index| errors.merge!(nested_errors(row, "#{prefix}#{name}[#{index}].")) }
      elsif child
        errors.merge!(nested_errors(child, "#{prefix}#{name}."))
      end
    end
    errors
  end
end
