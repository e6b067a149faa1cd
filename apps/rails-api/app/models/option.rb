class Option < ApplicationRecord
  belongs_to :question

  validates :label, presence: true
  validates_no_spam_in :label
end
