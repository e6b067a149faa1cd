class TextBlock < Block
  validates :body, presence: true
end
