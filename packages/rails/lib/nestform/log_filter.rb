module Nestform
  # Keeps the values of secret attributes out of the log, as `config.filter_parameters` does.
  module LogFilter # :nodoc:
    PARAMETERS = Concurrent::Set.new
    COLUMNS = Concurrent::Set.new

    class << self
      # In form data, a row's starting values are one text, in which Rails cannot see the names.
      def hide_parameter(name)
        names = [ name, Conflicts::KEY ].select { |each| PARAMETERS.add?(each) }
        Rails.application.config.filter_parameters.concat(names.map { |each| pattern(each) })
      end

      # Among the values of logged SQL.
      def hide_column(name)
        ActiveRecord::Base.filter_attributes += [ pattern(name) ] if COLUMNS.add?(name)
      end

      private
        def pattern(name) = /\A#{Regexp.escape(name)}\z/
    end
  end
end
