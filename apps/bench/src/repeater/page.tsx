import '../browser/page/react-hooks.js'
import { Form, Repeater } from 'nestform/ui'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { rest, type Times, time } from '../browser/page/clock.js'
import { expectSame } from '../expect.js'
import { FIELDS, postData, valuesFor } from '../post-data.js'
import { ByHand } from './by-hand.js'
import type { Layout, Operation, Setup } from './names.js'
import { DESCRIPTION, Post } from './post.js'

interface Trial extends Record<Operation, () => Promise<Times>> {
  /** The last row's elements, attributes and text, less the ids that React makes up. */
  markup(): string
  unmount(): Promise<void>
}

declare global {
  var prepareTrial: (setup: Setup) => void
  var trial: Trial
}

function WithRepeater({ data, layout }: { data: object; layout: Layout }): ReactNode {
  return (
    <Form of={Post} data={data}>
      {(post) => <Repeater of={post} name="comments" layout={layout} />}
    </Form>
  )
}

const inputs = (): NodeListOf<HTMLInputElement> => document.querySelectorAll('input')

function expectRowsFrom(first: number, last: number): void {
  const all = inputs()
  expectSame('the number of inputs', all.length, (last - first + 1) * FIELDS.length)
  expectSame('the first input', all[0]?.value, valuesFor(first).author)
  expectSame('the last input', all[all.length - 1]?.value, valuesFor(last).body)
  const button = document.querySelector('.nf-row:last-child [data-action="remove"]')
  expectSame('the last button', button?.ariaLabel, `Remove comment ${last - first + 1}`)
}

async function type(input: HTMLInputElement, text: string): Promise<Times> {
  // React listens to the input's own setter, and would take the event for no change.
  Reflect.set(HTMLInputElement.prototype, 'value', text, input)
  const times = await time(() => input.dispatchEvent(new Event('input', { bubbles: true })))
  await rest()
  expectSame('the text', input.getAttribute('value'), text)
  return times
}

function markupOf(node: Node): string {
  if (!(node instanceof Element)) return String(node.textContent)
  const attributes = [...node.attributes].map(({ name, value }) =>
    /^(id|for)$/.test(name) ? name : `${name}=${value}`,
  )
  return `<${node.localName} ${attributes.sort().join(' ')}>${[...node.childNodes].map(markupOf).join('')}</>`
}

globalThis.prepareTrial = ({ contender, layout, rows }) => {
  const { id, comments } = postData(rows)
  const data = contender === 'ui-described' ? { id, comments, _form: DESCRIPTION } : { id, comments }
  const Page = contender === 'hooks' ? ByHand : WithRepeater
  const root = createRoot(document.getElementById('root') as HTMLElement)
  globalThis.gc?.()

  globalThis.trial = {
    async mount() {
      const times = await time(() => root.render(<Page data={data} layout={layout} />))
      await rest()
      expectRowsFrom(1, rows)
      return times
    },
    async keystroke() {
      const input = inputs()[(rows >> 1) * FIELDS.length] as HTMLInputElement
      input.focus()
      // The first also makes the form dirty, which only `Form` shows.
      await type(input, 'A')
      await type(input, 'Ad')
      return type(input, 'Ada')
    },
    async remove() {
      const button = document.querySelector('[data-action="remove"]') as HTMLElement
      button.focus()
      await rest()
      const times = await time(() => button.click())
      await rest()
      expectRowsFrom(2, rows)
      return times
    },
    markup: () => markupOf(document.querySelector('.nf-row:last-child') as Element),
    unmount: () => rest(() => root.unmount()),
  }
}
