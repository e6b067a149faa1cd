import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const inDocs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })

export const pages = ['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
)

export const textOf = (page) => readFileSync(join(root, page), 'utf8')

/** The manual's TypeScript blocks. One that starts with a comment such as `// models.ts` can be imported by the others. */
export const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => ({
    file:
      /^\/\/ ([\w-]+\.tsx?)\n/.exec(code)?.[1] ?? `${page.slice(0, -3).replaceAll('/', '-')}-${index + 1}.${extension}`,
    code,
  })),
)

export function exampleNamed(name) {
  const example = examples.find(({ file }) => file === name)
  if (!example) throw new Error(`The manual has no block that starts with "// ${name}".`)
  return example.code
}

/** Writes them to a new folder, for the caller to remove. It is in test/, whose package has the libraries that they import. */
export function writeExamples() {
  const cache = join(root, 'test/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'examples-'))
  for (const { file, code } of examples) writeFileSync(join(folder, file), code)
  return folder
}

/** Turns each `expression // => value` into an assertion. The value may start on the next line, and go on for several. */
export function withAssertions(code) {
  return code.replace(
    /^(\S.*?)\s\/\/ => (.*(?:\n\/\/ {2}.*)*)/gm,
    (_, actual, expected) => `expect(${actual}).toEqual(${expected.replaceAll('\n//', '\n')})`,
  )
}
