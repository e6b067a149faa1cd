import { fileURLToPath } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { test } from '../support/checks.ts'

const BUILD = '../packages/backbone/dist/nestform-backbone.js'

async function addScripts(page: Page, ...paths: string[]): Promise<void> {
  for (const path of paths) await page.addScriptTag({ path: fileURLToPath(new URL(`../../${path}`, import.meta.url)) })
}

test('the script gives one global, with nothing else loaded', async ({ page }) => {
  const globals = (): Promise<string[]> =>
    page.evaluate(() => Object.keys(window).filter((name) => !name.startsWith('__')))
  const before = await globals()
  await addScripts(page, BUILD)
  expect((await globals()).filter((name) => !before.includes(name))).toEqual(['Nestform'])
  expect(await page.evaluate('new Nestform.Collection([{ id: 1 }]).toJSON()')).toEqual([{ id: 1 }])
})

test('after Backbone, it connects itself and puts its models where old files look', async ({ page }) => {
  const libraries = ['jquery/dist/jquery.js', 'underscore/underscore-umd.js', 'backbone/backbone.js']
  await addScripts(page, ...libraries.map((path) => `node_modules/${path}`), BUILD)
  const sent = await page.evaluate(`(function () {
    var sent
    Backbone.ajax = function (settings) { sent = [settings.type, settings.url, JSON.parse(settings.data)] }
    var Post = Backbone.UndoableModel.extend({
      urlRoot: '/posts',
      relations: [{ key: 'comments', relatedModel: function () { return Backbone.NestedAttributesModel } }]
    })
    var post = new Post({ id: 1, comments: new Backbone.Collection([{ id: 5 }, { id: 6 }]) })
    post.get('comments').remove(5)
    post.save(null, { nested: true })
    return sent
  })()`)
  expect(sent).toEqual(['PUT', '/posts/1', { id: 1, comments_attributes: [{ id: 6 }, { id: 5, _destroy: true }] }])
})
