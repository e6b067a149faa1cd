class Reply < ApplicationRecord
  belongs_to :comment

  validates :body, presence: true
  validates_no_spam_in :body
end
