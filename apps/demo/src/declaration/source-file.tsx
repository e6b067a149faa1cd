import { useId } from 'react'

const TOKENS =
  /(?<string>"[^"]*"|'[^']*')|(?<symbol>(?<![:\w]):\w+|\b\w+:(?= ))|(?<keyword>\b(?:class|def|do|end|import|from|export|function|return|const)\b)|\w+|./g

/** A file of Ruby or TypeScript, with enough colour to be read. */
export function SourceFile({ name, text }: { name: string; text: string }) {
  const id = useId()
  return (
    <figure className="source-file" aria-labelledby={id} dir="ltr">
      <figcaption id={id}>{name}</figcaption>
      <pre>{text.trimEnd().split(/\r?\n/).map(drawLine)}</pre>
    </figure>
  )
}

/** A long line wraps after a comma, and goes on to the right of its own indent. */
function drawLine(line: string, number: number) {
  const code = line.trimStart()
  return (
    <code key={number} style={{ paddingLeft: `${line.length - code.length + 4}ch` }}>
      {code.split(/(?<=, )/).map(drawPhrase)}
      {'\n'}
    </code>
  )
}

function drawPhrase(phrase: string, number: number) {
  return <span key={number}>{Array.from(phrase.matchAll(TOKENS), drawToken)}</span>
}

function drawToken({ 0: text, index, groups = {} }: RegExpExecArray) {
  const kind = Object.keys(groups).find((name) => groups[name])
  return kind ? (
    <span key={index} data-token={kind}>
      {text}
    </span>
  ) : (
    text
  )
}
