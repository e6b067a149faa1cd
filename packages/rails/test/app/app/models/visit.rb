class Visit < ActiveSupport::CurrentAttributes
  attribute :user
end
