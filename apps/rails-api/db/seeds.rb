baking, _travel, _gardening, weekend = %w[Baking Travel Gardening Weekend].map { |name| Tag.create!(name: name) }

ann = Author.create!(name: "Ann Okafor", email: "ann@example.com")
Author.create!(name: "Ben Lindqvist", email: "ben@example.com")
Author.create!(name: "Carmen Reyes", email: "carmen@example.com")

Post.create!(
  title: "A slow loaf for a rainy Sunday",
  body: "Mix the dough on Saturday night, let it rise while you sleep, and bake it before the kettle has boiled twice.",
  published: true,
  published_on: Date.new(2025, 3, 9),
  author: ann,
  tags: [ baking, weekend ],
  cover_attributes: { caption: "The first loaf, still too hot to slice" },
  comments_attributes: [
    {
      body: "Made this today and the crust was wonderful.", rating: 5, position: 1,
      replies_attributes: [
        { body: "So glad to hear it!", position: 1 },
        { body: "Same here. It was gone by lunch.", position: 2 }
      ]
    },
    {
      body: "Would it work with rye flour?", rating: 4, position: 2,
      replies_attributes: [ { body: "Yes, up to a third. Add a splash more water.", position: 1 } ]
    },
    { body: "Saving this for the next wet weekend.", position: 3 }
  ]
)

Survey.create!(
  title: "How do you bake?",
  introduction: "Four questions, to help us choose next month's recipes.",
  sections_attributes: [
    {
      title: "Your kitchen", position: 1,
      questions_attributes: [
        { title: "Which flour do you use most?", kind: "choice", position: 1,
          options_attributes: [ { label: "Wheat" }, { label: "Rye" } ] },
        { title: "What did you bake last?", position: 2 }
      ]
    },
    {
      title: "Our recipes", position: 2,
      questions_attributes: [
        { title: "How clear are they?", kind: "rating", stars: 5, position: 1 },
        { title: "What should we try next?", position: 2 }
      ]
    }
  ]
)

Survey.create!(title: "Where do you travel?", sections_attributes: [ { title: "Your last trip", position: 1 } ])
