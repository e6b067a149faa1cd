class User < ApplicationRecord
  belongs_to :organization

  enum :role, { staff: 0, admin: 1 }
end
