import type { QuestionRecord, SurveyRecord, Tables } from './records.ts'

/** The data of apps/rails-api/db/seeds.rb. */
export function seeds(): Tables {
  const comment = { lock_version: 0, post_id: 1 }
  return {
    lastIds: {
      authors: 3,
      posts: 1,
      covers: 1,
      comments: 3,
      replies: 3,
      surveys: 2,
      sections: 3,
      questions: 4,
      options: 2,
    },
    authors: [
      { id: 1, name: 'Ann Okafor', email: 'ann@example.com' },
      { id: 2, name: 'Ben Lindqvist', email: 'ben@example.com' },
      { id: 3, name: 'Carmen Reyes', email: 'carmen@example.com' },
    ],
    tags: ['Baking', 'Travel', 'Gardening', 'Weekend'].map((name, index) => ({ id: index + 1, name })),
    posts: [
      {
        id: 1,
        title: 'A slow loaf for a rainy Sunday',
        body: 'Mix the dough on Saturday night, let it rise while you sleep, and bake it before the kettle has boiled twice.',
        published: true,
        published_on: '2025-03-09',
        lock_version: 0,
        author_id: 1,
        tag_ids: [1, 4],
        cover: { id: 1, caption: 'The first loaf, still too hot to slice', post_id: 1, image: null },
        comments: [
          {
            ...comment,
            id: 1,
            body: 'Made this today and the crust was wonderful.',
            rating: 5,
            position: 1,
            replies: [
              { id: 1, body: 'So glad to hear it!', position: 1, comment_id: 1 },
              { id: 2, body: 'Same here. It was gone by lunch.', position: 2, comment_id: 1 },
            ],
          },
          {
            ...comment,
            id: 2,
            body: 'Would it work with rye flour?',
            rating: 4,
            position: 2,
            replies: [{ id: 3, body: 'Yes, up to a third. Add a splash more water.', position: 1, comment_id: 2 }],
          },
          { ...comment, id: 3, body: 'Saving this for the next wet weekend.', rating: null, position: 3, replies: [] },
        ],
      },
    ],
    surveys: surveys(),
  }
}

function surveys(): SurveyRecord[] {
  const survey = { introduction: null, published: false, closes_on: null, lock_version: 0 }
  const question = { kind: 'text' as const, stars: null, options: [] }
  const options = ['Wheat', 'Rye'].map((label, index) => ({ id: index + 1, label }))
  const kitchen: QuestionRecord[] = [
    { ...question, id: 1, title: 'Which flour do you use most?', kind: 'choice', position: 1, section_id: 1, options },
    { ...question, id: 2, title: 'What did you bake last?', position: 2, section_id: 1 },
  ]
  const recipes: QuestionRecord[] = [
    { ...question, id: 3, title: 'How clear are they?', kind: 'rating', stars: 5, position: 1, section_id: 2 },
    { ...question, id: 4, title: 'What should we try next?', position: 2, section_id: 2 },
  ]
  return [
    {
      ...survey,
      id: 1,
      title: 'How do you bake?',
      introduction: "Four questions, to help us choose next month's recipes.",
      sections: [
        { id: 1, title: 'Your kitchen', position: 1, questions: kitchen },
        { id: 2, title: 'Our recipes', position: 2, questions: recipes },
      ],
    },
    {
      ...survey,
      id: 2,
      title: 'Where do you travel?',
      sections: [{ id: 3, title: 'Your last trip', position: 1, questions: [] }],
    },
  ]
}
