require_relative "../form_source"

module Nestform
  module Generators # :nodoc:
    # A first form whose links are pickers: each offers all of its records, by a title.
    class PickerFormSource < FormSource
      TITLES = %w[ name title label subject ].freeze
      # Everyone who sees the form sees the titles.
      PERSONAL = /mail|phone|mobile|address/

      private
        def link_to(link)
          return super if link.polymorphic?

          "# Whoever opens the form sees the title of each record in this scope, and may choose it. Narrow it.\n" \
            "belongs_to :#{link.name}, scope: -> { #{link.klass}.all }, title: #{title_of(link.klass).to_sym.inspect}"
        end

        def title_of(model)
          strings = model.columns.select { _1.type.in?(%i[ string citext ]) }.map(&:name)
          names = (strings - encrypted_in(model)).grep_v(UNSAFE).grep_v(PERSONAL).grep_v(/(\A|_)type\z|\Aoriginal_/)
          (TITLES & names).first || names.first || "id"
        end
    end
  end
end
