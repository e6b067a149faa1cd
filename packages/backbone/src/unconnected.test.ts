import Backbone from 'backbone'
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'

let layer
let warn
beforeEach(async () => {
  vi.resetModules()
  layer = await import('./index.js')
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => {
    warn.mockRestore()
    vi.unstubAllGlobals()
  })
})

it('warns once of a global Backbone that was not connected', () => {
  new layer.NestedAttributesModel()
  expect(warn).not.toHaveBeenCalled()
  vi.stubGlobal('Backbone', Backbone)
  new layer.Collection([{}, {}])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Call connectBackbone(Backbone)')]])
})

it("warns when Backbone's collection makes one of our models", () => {
  new Backbone.Collection([{}], { model: layer.NestedAttributesModel })
  expect(warn).toHaveBeenCalledOnce()
})

it('is quiet once it is connected', () => {
  vi.stubGlobal('Backbone', Backbone)
  layer.connectBackbone(Backbone)
  new layer.NestedAttributesModel()
  expect(warn).not.toHaveBeenCalled()
})
