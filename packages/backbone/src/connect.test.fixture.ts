import Backbone from 'backbone'
import $ from 'jquery'
import { vi } from 'vitest'
import { connectBackbone } from './index.js'

Backbone.$ = $
connectBackbone(Backbone)

let sent = []

// Real jQuery makes each request, down to the point where it would open a connection.
$.ajaxTransport('+*', (settings) => ({
  send(headers, complete) {
    const answer = (json, status = 200) => complete(status, 'done', { text: JSON.stringify(json) })
    sent.push({ method: settings.type, url: settings.url, headers, body: settings.data, answer })
  },
  abort() {},
}))

/** The requests that jQuery makes from now on. Each waits until the test answers it. */
export function holdAjax() {
  const requests = []
  sent = requests
  return { requests, request: (index) => vi.waitUntil(() => requests[index], { interval: 1 }) }
}
