import { describeValue, type StoredFile } from 'nestform'
import { type MouseEvent, type ReactNode, useEffect, useState } from 'react'
import { Action } from '../action.js'
import { focusInputIn, useAfterRender } from '../focus.js'
import type { ControlProps } from '../kit.js'
import { useWords } from '../words.js'

type Item = Blob | StoredFile | string

/** The files that the member holds, each of which can be removed, and an input for more. */
export function FileControl({ of, name, field, inputProps }: ControlProps): ReactNode {
  const say = useWords(of)
  const afterRender = useAfterRender()
  const { multiple, disabled, required } = inputProps
  const items = [field.value ?? []].flat().filter(Boolean) as Item[]

  function change({ currentTarget }: MouseEvent, edit: () => void): void {
    const wrapper = currentTarget.closest('.nf-field')
    edit()
    afterRender(() => focusInputIn(wrapper))
  }

  function draw(item: Item, index: number): ReactNode {
    const title = describeValue(of, name, multiple ? [item] : item) || say('file')
    const remove = (): void => field.setValue(multiple ? items.filter((_, at) => at !== index) : null)
    return (
      <li key={index}>
        <FileLink item={item} title={title} />
        {!disabled && (
          <Action
            action="remove"
            aria-label={say('remove_row', { name: title, noun: title })}
            onClick={(event) => change(event, remove)}
          >
            {say('remove')}
          </Action>
        )}
      </li>
    )
  }

  return (
    <>
      {items.length > 0 && <ul className="nf-files">{items.map(draw)}</ul>}
      <input className="nf-file" type="file" {...inputProps} required={required && !items.length} />
      {field.isDirty && !of.isNew && (
        <Action action="reset" onClick={(event) => change(event, () => of.resetField(name))}>
          {say('take_back')}
        </Action>
      )}
    </>
  )
}

function FileLink({ item, title }: { item: Item; title: string }): ReactNode {
  const [preview, setPreview] = useState<string>()
  useEffect(() => {
    const url = isImageFile(item) ? URL.createObjectURL?.(item) : undefined
    setPreview(url)
    return () => void (url && URL.revokeObjectURL(url))
  }, [item])

  const stored = addressOf(item)
  const image = preview ?? (/\.(png|jpe?g|gif|webp|avif)$/i.test(title) ? stored : undefined)
  return (
    <>
      {image && <img src={image} alt="" width={48} height={48} loading="lazy" />}
      {stored ? (
        <a href={stored} target="_blank" rel="noreferrer">
          {title}
        </a>
      ) : (
        <span>{title}</span>
      )}
    </>
  )
}

function isImageFile(item: Item): item is Blob {
  return typeof item === 'object' && 'type' in item && item.type.startsWith('image/')
}

/** A stored value may be anything, such as a signed id or a `javascript:` URL. */
function addressOf(item: Item): string | undefined {
  const url = typeof item === 'string' ? item : (item as StoredFile).url
  return url && /^(https?:)?\//i.test(url) ? url : undefined
}
