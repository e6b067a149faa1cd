/** The TypeScript blocks of a page. One that starts with a comment such as `// models.ts` can be imported by the others. */
export function examplesIn(markdown, pageName) {
  return [...markdown.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => ({
    file: /^\/\/ ([\w-]+\.tsx?)\n/.exec(code)?.[1] ?? `${pageName}-${index + 1}.${extension}`,
    code,
  }))
}

/** Turns each `expression // => value` into an assertion. The value may start on the next line, and go on for several. */
export function withAssertions(code) {
  return code.replace(
    /^(\S.*?)\s\/\/ => (.*(?:\n\/\/ {2}.*)*)/gm,
    (_, actual, expected) => `expect(${actual}).toEqual(${expected.replaceAll('\n//', '\n')})`,
  )
}
