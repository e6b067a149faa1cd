// The least that MobX and React need for this screen: no casting, validation or history, and one observable an input.
import { action, computed, type IObservableValue, observable } from 'mobx'
import { observer } from 'mobx-react-lite'
import { type ChangeEvent, memo, type ReactNode, useImperativeHandle, useState } from 'react'
import { FIELDS, type FieldName, type Values } from '../../post-data.js'
import type { Driver, FormProps, RowError } from './contender.js'
import { frame, indicator, peerCell, row } from './markup.js'

const SHALLOW = { deep: false }

interface Input {
  initial: string
  state: IObservableValue<{ value: string; error?: string }>
}

interface Comment {
  key: number
  inputs: Record<FieldName, Input>
}

class Store implements Driver {
  readonly comments: IObservableValue<readonly Comment[]>
  private readonly loaded: readonly Comment[]
  private readonly changedCount = observable.box(0)
  /** So that a reset need not visit every input. */
  private readonly written = new Set<Input>()
  private nextKey = 0

  constructor(rows: readonly Values[]) {
    this.loaded = rows.map((values) => this.build(values))
    this.comments = observable.box(this.loaded, SHALLOW)
  }

  readonly isDirty = computed(() => this.changedCount.get() > 0 || this.comments.get() !== this.loaded)

  readonly type = action((input: Input, value: string): void => {
    const change = Number(value !== input.initial) - Number(input.state.get().value !== input.initial)
    this.changedCount.set(this.changedCount.get() + change)
    this.written.add(input)
    input.state.set({ value })
  })

  readonly append = action((values: Values): void => this.comments.set([...this.comments.get(), this.build(values)]))

  readonly removeFirst = action((): void => this.comments.set(this.comments.get().slice(1)))

  readonly swap = action((a: number, b: number): void => {
    this.comments.set(this.comments.get().with(a, this.at(b)).with(b, this.at(a)))
  })

  readonly showErrors = action((errors: readonly RowError[]): void => {
    for (const { index, message } of errors) {
      const { body } = this.at(index).inputs
      this.written.add(body)
      body.state.set({ value: body.state.get().value, error: message })
    }
  })

  readonly reset = action((): void => {
    for (const input of this.written) input.state.set({ value: input.initial })
    this.written.clear()
    this.changedCount.set(0)
    this.comments.set(this.loaded)
  })

  rows(): Partial<Values>[] {
    return this.comments
      .get()
      .map(({ inputs }) => Object.fromEntries(FIELDS.map((name) => [name, inputs[name].state.get().value])))
  }

  errorAt(index: number): string | undefined {
    return this.at(index).inputs.body.state.get().error
  }

  private at(index: number): Comment {
    return this.comments.get()[index] as Comment
  }

  private build(values: Values): Comment {
    const inputs = {} as Comment['inputs']
    for (const name of FIELDS)
      inputs[name] = { initial: values[name], state: observable.box({ value: values[name] }, SHALLOW) }
    return { key: this.nextKey++, inputs }
  }
}

interface RowProps {
  store: Store
  comment: Comment
}

const Cell = observer(function Cell({
  store,
  comment: { key, inputs },
  name,
}: RowProps & { name: FieldName }): ReactNode {
  const { value, error } = inputs[name].state.get()
  const onChange = (event: ChangeEvent<HTMLInputElement>): void => store.type(inputs[name], event.target.value)
  return peerCell({ name: `post[comments_attributes][${key}][${name}]`, value, onChange }, `${name}${key}`, error)
})

const Row = memo(function Row({ store, comment }: RowProps): ReactNode {
  return row((name) => <Cell key={name} store={store} comment={comment} name={name} />)
})

const List = observer(function List({ store }: { store: Store }): ReactNode {
  return store.comments.get().map((comment) => <Row key={comment.key} store={store} comment={comment} />)
})

const Status = observer(function Status({ store }: { store: Store }): ReactNode {
  return indicator(store.isDirty.get())
})

export function FloorForm({ data, container, driver }: FormProps): ReactNode {
  const [store] = useState(() => new Store(data.comments))
  useImperativeHandle(driver, () => store)
  return frame(container, <Status store={store} />, <List store={store} />)
}
