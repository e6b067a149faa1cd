import type { CSSProperties } from 'react'

export const colors = {
  text: '#e8eaf2',
  muted: '#a9b0c6',
  good: '#7fdca4',
  warning: '#f5c86b',
  bad: '#ff9b94',
  info: '#9cc3ff',
}

export type Tone = keyof typeof colors

const BACKGROUND = '#161925'
const RAISED = '#2a3046'
const BORDER = '1px solid #3a415c'
const SANS = '13px/1.45 system-ui, sans-serif'
const MONO = '12px/1.55 ui-monospace, Menlo, Consolas, monospace'

/** Each element starts from the browser's own style, so that the page's rules for `button` or `li` do not reach it. */
function own(style: CSSProperties): CSSProperties {
  return { all: 'revert', boxSizing: 'border-box', margin: 0, ...style }
}

const corner: CSSProperties = {
  position: 'fixed',
  right: 12,
  bottom: 12,
  zIndex: 2147483000,
  border: `1px solid ${colors.muted}`,
  background: BACKGROUND,
  color: colors.text,
  colorScheme: 'dark',
  font: SANS,
  letterSpacing: 'normal',
  textAlign: 'left',
  boxShadow: '0 6px 24px rgb(0 0 0 / 35%)',
}

const button: CSSProperties = { padding: '4px 8px', border: 0, borderRadius: 6, font: SANS, cursor: 'pointer' }

export const styles = {
  closedPanel: own({ ...corner, borderRadius: 16 }),
  panel: own({
    ...corner,
    display: 'flex',
    flexDirection: 'column',
    width: 'min(400px, calc(100vw - 24px))',
    height: 'min(480px, 60vh)',
    borderRadius: 10,
    // A change inside it then costs no layout of the form around it.
    contain: 'strict',
  }),
  toggle: own({ ...button, display: 'flex', gap: 8, padding: '7px 14px', background: 'none', color: colors.text }),
  brand: own({ fontWeight: 600 }),
  tabs: own({ display: 'flex', flexWrap: 'wrap', gap: 2, padding: '0 6px 8px', borderBottom: BORDER }),
  tab: own({ ...button, background: 'none', color: colors.muted }),
  currentTab: own({ ...button, background: RAISED, color: colors.text }),
  close: own({ marginInlineStart: 'auto', color: colors.muted }),
  action: own({ ...button, marginBlock: 6, background: RAISED, color: colors.text }),
  answer: own({ flex: 1, padding: '10px 14px', overflow: 'auto', overflowWrap: 'anywhere', outlineOffset: -2 }),
  question: own({ paddingBottom: 4, fontWeight: 600 }),
  list: own({ padding: 0, listStyle: 'none' }),
  item: own({ display: 'grid', gridTemplateColumns: '88px 1fr', padding: '7px 0', borderTop: BORDER }),
  text: own({}),
  note: own({ color: colors.muted }),
  summary: own({ paddingBottom: 8, color: colors.muted }),
  code: own({ font: MONO }),
  json: own({ paddingTop: 6, font: MONO, whiteSpace: 'pre' }),
}

export function toned(tone: Tone): CSSProperties {
  return own({ color: colors[tone] })
}
