// An input cannot hold a line break. Two cells of a column, 100 and 200, would arrive as "100 200", which is one number
// in French, and Chromium's number input joins the cells of a row too. So the field gets what was on the clipboard.

let pasted: { input: unknown; text: string } | undefined

/** One listener serves the page. */
export function watchPastes(): void {
  globalThis.document?.addEventListener('paste', notePaste, true)
}

function notePaste(event: ClipboardEvent): void {
  const cells = (event.clipboardData?.getData('text/plain') ?? '').trim().split(/[\t\r\n]+/)
  const input = event.composedPath()[0]
  if (cells.length < 2 || !(input instanceof HTMLInputElement)) return
  // A number input does not tell its selection.
  const { value, selectionStart, selectionEnd } = input
  const text = value.slice(0, selectionStart ?? 0) + cells.join('\t') + value.slice(selectionEnd ?? value.length)
  pasted = { input, text }
  setTimeout(() => {
    pasted = undefined
  })
}

/** The input's text with tabs between its cells, if several are being pasted into it. */
export function pastedCells(control: unknown): string | undefined {
  return pasted && pasted.input === control ? pasted.text : undefined
}
