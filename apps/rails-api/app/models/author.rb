class Author < ApplicationRecord
  validates :name, presence: true
  validates_no_spam_in :name
end
