export const CONTENDERS = ['hooks', 'ui', 'ui-described'] as const
export const LAYOUTS = ['list', 'table'] as const
/** In the order in which a round does them. */
export const OPERATIONS = ['mount', 'keystroke', 'remove'] as const

export type Contender = (typeof CONTENDERS)[number]
export type Layout = (typeof LAYOUTS)[number]
export type Operation = (typeof OPERATIONS)[number]

export interface Setup {
  contender: Contender
  layout: Layout
  rows: number
}

export const LABELS: Record<Contender | Operation, string> = {
  hooks: 'the hooks',
  ui: '`Repeater`',
  'ui-described': "`Repeater`, with the gem's description",
  mount: 'mount',
  keystroke: 'keystroke',
  remove: 'remove the first row',
}
