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
function isolated(style: CSSProperties): CSSProperties {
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
  closedPanel: isolated({ ...corner, borderRadius: 16 }),
  panel: isolated({
    ...corner,
    display: 'flex',
    flexDirection: 'column',
    width: 'min(400px, calc(100vw - 24px))',
    height: 'min(480px, 60vh)',
    borderRadius: 10,
    // A change inside it then costs no layout of the form around it.
    contain: 'strict',
  }),
  toggle: isolated({ ...button, display: 'flex', gap: 8, padding: '7px 14px', background: 'none', color: colors.text }),
  brand: isolated({ fontWeight: 600 }),
  tabs: isolated({ display: 'flex', flexWrap: 'wrap', gap: 2, padding: '0 6px 8px', borderBottom: BORDER }),
  tab: isolated({ ...button, background: 'none', color: colors.muted }),
  currentTab: isolated({ ...button, background: RAISED, color: colors.text }),
  close: isolated({ marginInlineStart: 'auto', color: colors.muted }),
  action: isolated({ ...button, marginBlock: 6, background: RAISED, color: colors.text }),
  answer: isolated({ flex: 1, padding: '10px 14px', overflow: 'auto', overflowWrap: 'anywhere', outlineOffset: -2 }),
  question: isolated({ paddingBottom: 4, fontWeight: 600 }),
  list: isolated({ padding: 0, listStyle: 'none' }),
  item: isolated({ display: 'grid', gridTemplateColumns: '88px 1fr', padding: '7px 0', borderTop: BORDER }),
  text: isolated({}),
  note: isolated({ color: colors.muted }),
  summary: isolated({ paddingBottom: 8, color: colors.muted }),
  code: isolated({ font: MONO }),
  json: isolated({ paddingTop: 6, font: MONO, whiteSpace: 'pre' }),
}

export function toned(tone: Tone): CSSProperties {
  return isolated({ color: colors[tone] })
}
