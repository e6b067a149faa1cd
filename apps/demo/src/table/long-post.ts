import { dialect, serverOptions } from '../api.ts'
import { Post } from '../models.ts'

/** A post with so many rows that it sends only those that changed. */
export class LongPost extends Post.define({}, { server: dialect({ ...serverOptions, changedOnly: true }) }) {}

const REMARKS = ['Lovely crust', 'A little dense', 'Perfect with soup', 'Needed more salt', 'Will bake it again']

/** A new post with 1,000 comments. Its first save creates them all. */
export function samplePost(): LongPost {
  const comments = Array.from({ length: 1000 }, (_, index) => ({
    body: `${REMARKS[index % REMARKS.length]}, says reader ${index + 1}.`,
    rating: 5 - ((index * 2) % 3),
    position: index + 1,
  }))
  return new LongPost({ title: 'What a thousand readers said', comments })
}
