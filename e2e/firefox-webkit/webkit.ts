import type { Browser } from './browser.ts'
import { startDriver } from './webkit-driver.ts'

/** WebKitGTK's MiniBrowser, over classic WebDriver. */
export async function startWebKit(): Promise<Browser> {
  const driver = await startDriver()
  const { sessionId } = await request('POST', `${driver.url}/session`, { capabilities: {} }).catch(async (error) => {
    await driver.stop()
    throw error
  })
  const session = `${driver.url}/session/${sessionId}`
  const post = (path: string, body: object) => request('POST', `${session}/${path}`, body)
  const evaluate = (expression: string) => post('execute/sync', { script: `return ${expression}`, args: [] })
  const act = (type: string, actions: object[]) => post('actions', { actions: [{ type, id: type, actions }] })

  return {
    goTo: (url) => post('url', { url }),
    evaluate,
    clickAt(x, y, count) {
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
      return act('pointer', [{ type: 'pointerMove', x, y }, ...Array(count).fill(click).flat()])
    },
    press(keys, modifier) {
      const hold = (value: string, meanwhile: object[] = []) => [
        { type: 'keyDown', value },
        ...meanwhile,
        { type: 'keyUp', value },
      ]
      const strokes = keys.flatMap((key) => hold(key))
      return act('key', modifier ? hold(modifier, strokes) : strokes)
    },
    async upload(expression, paths) {
      const [id] = Object.values(await evaluate(expression))
      await post(`element/${id}/value`, { text: paths.join('\n') })
    },
    async openTab() {
      const first = await request('GET', `${session}/window`)
      // A click in a second tab of one window never returns.
      await post('window', await post('window/new', { type: 'window' }).then(({ handle }) => ({ handle })))
      return async () => {
        await request('DELETE', `${session}/window`)
        await post('window', { handle: first })
      }
    },
    close: () => request('DELETE', session).finally(driver.stop),
  }
}

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`)
  return value
}
