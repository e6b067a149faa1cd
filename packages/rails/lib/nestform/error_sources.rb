module Nestform
  # `errors_from:`. With `attribute :price, errors_from: "master.amount"`, an error on the amount of the product's
  # master belongs on the product's price.
  class ErrorSources # :nodoc:
    # `schemas` maps each record of the form to its schema.
    def initialize(schemas)
      @inputs = Hash.new { |all, record| all[record] = {} }.compare_by_identity
      @owners = {}.compare_by_identity
      schemas.each do |record, schema|
        schema.members.each { |member| Array(member.options[:errors_from]).each { claim(record, member, _1.to_s) } }
      end
    end

    # Maps each record that a path leads to or through, to the form's record that it starts at.
    attr_reader :owners

    # The record and the member that this error belongs on, if one has asked for it.
    def input_for(error) = @inputs.fetch(error.base, nil)&.[](error.attribute.to_s.gsub(/\[\d+\]/, ""))

    private
      def claim(record, member, path)
        *way, attribute = path.split(".")
        ends = way.reduce([ record ]) do |records, step|
          records.flat_map { |each| in_memory(each, step) }.each { |each| @owners[each] ||= record }
        end
        ends.each { |each| @inputs[each][attribute] ||= [ record, member ] }
        # A model may also add an error under the whole path.
        @inputs[record][path] ||= [ record, member ]
      end

      def in_memory(record, name)
        record.class.try(:reflect_on_association, name) ? Preloading.loaded(record.association(name.to_sym)) : []
      end
  end
end
