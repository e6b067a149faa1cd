import { type InputProps, useField } from 'nestform/react'
import type { ChangeEvent } from 'react'
import { exactly } from './exactly.js'
import type { Post } from './models.js'

export function Wrapped({ post }: { post: Post }) {
  const { inputProps } = useField(post, 'title')
  const onChange: typeof inputProps.onChange = (event) => {
    exactly<unknown>()(event.target)
    // @ts-expect-error
    event.traget
    inputProps.onChange(event)
  }
  const byParameter = (event: Parameters<InputProps['onChange']>[0]) => {
    exactly<{ target: unknown }>()(event)
    onChange(event)
  }
  const spread: InputProps = { ...inputProps, onChange: ({ target }) => (target as HTMLInputElement).value }
  const annotated: InputProps = { ...inputProps, onChange: (event: ChangeEvent<HTMLInputElement>) => onChange(event) }
  return [spread, annotated, { onChange }, { onChange: byParameter }].map((props) => <input key="" {...props} />)
}

declare function Select<Value>(props: { value: Value; onChange(value: Value, reason: string): void }): null

export function PlainValues({ post, anything }: { post: Post; anything: unknown }) {
  const { inputProps, optionProps } = useField(post, 'title')
  for (const value of ['text', 1, true, null, undefined, new Date(), ['a'], { id: 1 }]) inputProps.onChange(value)
  inputProps.onChange(anything)
  optionProps('a').onChange(true)
  const takesText: (text: string) => void = inputProps.onChange
  const takesAnything: (value: unknown) => void = inputProps.onChange
  const trims: InputProps['onChange'] = (value: unknown) => takesText(String(value).trim())
  const narrows: InputProps['onChange'] = (value) => takesAnything(typeof value === 'string' ? value.trim() : value)
  trims('text')
  narrows('text')
  return <Select value={1} onChange={inputProps.onChange} />
}
