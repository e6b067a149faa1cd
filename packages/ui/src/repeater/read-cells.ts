const LINE_BREAK = /\r\n?|\n/y
const PLAIN_CELL = /[^\t\r\n]*/y

/**
 * The cells that a spreadsheet has put on the clipboard: lines with tabs between. It reads one line more than `limit`
 * at most, so that too long a paste is refused at once. Blank lines at the end are left out.
 */
export function readCells(clipboard: string, limit: number): string[][] {
  const text = withoutBlankEnd(clipboard)
  const lines: string[][] = [[]]
  for (let at = 0; ; ) {
    const [cell, end] = quotedCell(text, at) ?? plainCell(text, at)
    lines.at(-1)?.push(cell)
    if (end === text.length) return lines
    if (text[end] === '\t') at = end + 1
    else if (lines.length > limit) return lines
    else {
      at = end + match(LINE_BREAK, text, end).length
      lines.push([])
    }
  }
}

/** A last line with an empty cell keeps it, so that it empties the input. */
function withoutBlankEnd(text: string): string {
  const end = text.trimEnd().length
  return text.slice(0, end) + match(/[^\r\n]*/y, text, end)
}

function match(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at
  return pattern.exec(text)?.[0] ?? ''
}

function plainCell(text: string, at: number): [cell: string, end: number] {
  const cell = match(PLAIN_CELL, text, at)
  return [cell, at + cell.length]
}

/** A cell with a line break, a tab or a quote is put in quotes. `"Best" soap` and `"Best"` are as they were typed. */
function quotedCell(text: string, at: number): [cell: string, end: number] | undefined {
  if (text[at] !== '"') return undefined
  let close = text.indexOf('"', at + 1)
  while (close > 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
  const inside = text.slice(at + 1, close)
  const isQuoted = close > 0 && /^[\t\r\n]?$/.test(text.charAt(close + 1)) && /[\t\r\n"]/.test(inside)
  return isQuoted ? [inside.replaceAll('""', '"').replace(/\r\n?/g, '\n'), close + 1] : undefined
}
