module Seeds
  def self.reset
    Post.delete_all
    Post.create!(
      id: "000000000000000000000001",
      title: "A slow loaf for a rainy Sunday",
      author_attributes: { name: "Ann Okafor", email: "ann@example.com" },
      cover_attributes: { caption: "The first loaf, still too hot to slice" },
      comments_attributes: [
        { body: "The crust was wonderful.", position: 1, replies_attributes: [ { body: "So glad!", position: 1 } ] },
        { _type: "Review", body: "Good with rye flour too.", rating: 4, verdict: "Worth the wait", position: 2 },
        { body: "Saving this for the next wet weekend.", position: 3 }
      ]
    )
  end
end
