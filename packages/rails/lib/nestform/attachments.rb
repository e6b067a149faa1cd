module Nestform
  # The values of a `has_one_attached` or `has_many_attached`. A file comes as an upload, or as its signed id.
  class Attachments # :nodoc:
    def initialize(name, macro)
      @list = macro == :has_many_attached
      @attachments = @list ? :"#{name}_attachments" : :"#{name}_attachment"
    end

    def kind = list? ? :attachments : :file

    def list? = @list

    def round_trips? = true

    def preloads = { @attachments => :blob }

    def render(record) = map_blobs(record) { |blob| render_blob(blob) }

    def as_sent(record) = map_blobs(record, &:signed_id)

    def comparable(value)
      Array.wrap(value).compact_blank.to_set do |item|
        (ActiveStorage.verifier.verified(item, purpose: :blob_id) if item.is_a?(String)) || item
      end
    end

    def from_form_data(value) = list? && value.in?([ "", [ "" ] ]) ? [] : value

    def fits?(value)
      list? ? value.nil? || (value.is_a?(Array) && value.all? { |item| file?(item) }) : file?(value)
    end

    def accept(value, _record) = list? ? Array(value).filter_map { |item| attachable(item) } : attachable(value)

    private
      def map_blobs(record, &)
        mapped = Array.wrap(record.public_send(@attachments)).sort_by { |each| each.id || 0 }.map(&:blob).map(&)
        list? ? mapped : mapped.first
      end

      def render_blob(blob)
        url = Rails.application.routes.url_helpers.rails_blob_path(blob, only_path: true)
        { "signed_id" => blob.signed_id, "url" => url, "name" => blob.filename.to_s }
      end

      def file?(item)
        item.nil? || item.is_a?(ActionDispatch::Http::UploadedFile) || (item.is_a?(String) && Field.text?(item))
      end

      def attachable(value)
        return value unless value.is_a?(String)
        return if value.empty?

        ActiveStorage::Blob.find_signed(value) || raise(Field::Unacceptable)
      end
  end
end
