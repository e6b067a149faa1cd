import { readFileSync } from 'node:fs'

/** The Ruby blocks of docs/servers.md. One that starts with a comment such as `# app/models/album.rb` has a `file`. */
export function documentedRuby(): { file: string | undefined; source: string }[] {
  const page = readFileSync(new URL('../../docs/servers.md', import.meta.url), 'utf8')
  return [...page.matchAll(/^```ruby\n(?:# (app\/\S+)\n)?(.*?)^```/gms)].map(([, file, source = '']) => ({
    file,
    source,
  }))
}
