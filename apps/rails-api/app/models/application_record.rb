class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true

  def self.validates_no_spam_in(attribute)
    validates attribute, format: { without: /spam/i, message: "looks like spam: %{value}" }
  end
end
