import { inspect, type Model } from 'nestform'
import { useWatch } from 'nestform/react'
import { type ReactNode, useMemo, useState } from 'react'
import { styles, toned } from './styles.js'
import { VIEWS, type ViewName } from './views.js'

export function Panel({ model, defaultOpen }: { model: Model; defaultOpen: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen)
  const [current, setCurrent] = useState<ViewName>('Edits')
  // One button opens and closes it, and so keeps the focus.
  return (
    <aside aria-label="nestform devtools" style={isOpen ? styles.panel : styles.closedPanel}>
      <button type="button" aria-expanded={isOpen} style={styles.toggle} onClick={() => setOpen(!isOpen)}>
        <span style={styles.brand}>nestform</span> <State model={model} />
        {isOpen && <span style={styles.close}>Close</span>}
      </button>
      {isOpen && <Tabs current={current} onPick={setCurrent} />}
      {isOpen && <Answer key={current} model={model} name={current} />}
    </aside>
  )
}

const STATE_TONES = { saving: 'info', dirty: 'warning', clean: 'good' } as const

function stateOf(model: Model): keyof typeof STATE_TONES {
  if (model.isSaving) return 'saving'
  return model.isDirty ? 'dirty' : 'clean'
}

function State({ model }: { model: Model }): ReactNode {
  const state = useWatch(() => stateOf(model))
  return <span style={toned(STATE_TONES[state])}>{state}</span>
}

function Tabs({ current, onPick }: { current: ViewName; onPick(name: ViewName): void }): ReactNode {
  return (
    <div style={styles.tabs}>
      {(Object.keys(VIEWS) as ViewName[]).map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === current}
          title={VIEWS[name].question}
          style={name === current ? styles.currentTab : styles.tab}
          onClick={() => onPick(name)}
        >
          {name}
        </button>
      ))}
    </div>
  )
}

function Answer({ model, name }: { model: Model; name: ViewName }): ReactNode {
  const inspection = useMemo(() => inspect(model), [model])
  const { question, View } = VIEWS[name]
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section aria-label={question} tabIndex={0} style={styles.answer}>
      <div style={styles.question}>{question}</div>
      <View inspection={inspection} />
    </section>
  )
}
