/** Three digits are more than any of these measurements can claim. */
export function figure(value: number): string {
  if (Number.isNaN(value)) return '–'
  return value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: value < 1 ? 2 : 3 } : WHOLE)
}

const WHOLE: Intl.NumberFormatOptions = { maximumFractionDigits: 0 }

export function table(title: string, head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, head.map((_, column) => (column ? '---:' : '---')), ...rows]
  return `### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`
}
