import { textOf } from '../../test/examples.ts'

const PAGES = ['docs/stock-servers.md', 'docs/reference/servers.md', 'docs/reference/mongoid.md']

/** The Ruby for servers without the gem. A block that starts with a comment such as `# app/models/album.rb` has a `file`. */
export function documentedRuby(): { file: string | undefined; source: string }[] {
  const text = PAGES.map(textOf).join('')
  return [...text.matchAll(/^```ruby\n(?:# (app\/\S+)\n)?(.*?)^```/gms)].map(([, file, source = '']) => ({
    file,
    source,
  }))
}
