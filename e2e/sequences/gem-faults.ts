import assert from 'node:assert/strict'
import { APP_FAULTS } from './faulty-proxy.ts'

const NETWORK_FAULTS = [
  'lostRequest',
  'lostResponse',
  'failsBefore',
  'failsAfter',
  'timesOut',
  'racing',
  'doubled',
  'overtaken',
]

export function randomFault(random) {
  const faults = random(2) ? NETWORK_FAULTS : APP_FAULTS
  return faults[random(faults.length)]
}

/**
 * `send` is the client's fetch, and `save` runs an action before each answer is read. It reports an error of that
 * action itself, since the client would take it for a lost connection.
 */
export function watchedRequests() {
  let during = () => {}
  const errors = []
  return {
    send: (address, init) =>
      fetch(address, init).finally(() => {
        try {
          during()
        } catch (error) {
          errors.push(error)
        }
      }),
    async save(post, action) {
      during = action
      const [outcome] = await Promise.allSettled([post.save()])
      during = () => {}
      if (errors.length) throw errors[0]
      if (outcome.status === 'rejected') throw outcome.reason
      return outcome.value
    },
  }
}

/** Lets the requests that have timed out reach the server, and waits for their end. */
export async function commitLate(proxy, tally) {
  tally.lateRequests += proxy.running.length
  await Promise.all(proxy.running.splice(0).map((forward) => forward()))
}

/** Checks that the server has failed only as it was told to, and counts what has happened there. */
export function checkAnswers(proxy, tally) {
  for (const { request, status, text, origin, events } of proxy.answers.splice(0)) {
    const fault = events.find((event) => APP_FAULTS.includes(event))
    const said = `${request} gave ${status} ${text}`
    if (fault) assert.equal(status, Number(fault.split(' ')[1].replace('errors', '422')), `${said}, under ${fault}`)
    else assert.ok(status < 500, said)
    // The gem starts again after a deadlock on its key. Any that it gives up on is answered so.
    assert.doesNotMatch(text, /at the same moment/, `${request} ended in a deadlock`)
    for (const event of origin === 'later' ? [...events, 'later write'] : events)
      tally.events[event] = (tally.events[event] ?? 0) + 1
  }
}
