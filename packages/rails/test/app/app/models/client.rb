class Client < ActiveRecord::Base
  belongs_to :user, optional: true

  # A client that is created through a link must be in that link's scope, or it could not be edited there again.
  before_create { self.user_id ||= Visit.user&.id }

  validates :name, presence: true
end
