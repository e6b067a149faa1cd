import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { guardMessages } from '../scripts/messages.mjs'
import { root } from './tools.ts'

const GENERAL = 'nestform: the program has a mistake. A development build gives the reason.'
const read = (path) => readFileSync(join(root, path), 'utf8')

/** Each gives the core as it is in a mode. */
const builds = {
  'ES modules': () => import('nestform'),
  CommonJS: () => createRequire(import.meta.url)(join(root, 'packages/core/dist/index.cjs')),
  'an import map': (mode) => import(join(root, `dist/${mode}/nestform.js`)),
}

afterEach(() => vi.unstubAllEnvs())

describe.each(Object.keys(builds))('with %s', (build) => {
  async function load(mode, answer = {}) {
    vi.stubEnv('NODE_ENV', mode)
    const nestform = await builds[build](mode)
    const { field, hasMany, Model, rails } = nestform
    const server = rails({ fetch: async () => Response.json(answer) })
    class Comment extends Model.define({ body: field.string() }) {}
    class Post extends Model.define(
      { title: field.string(), comments: hasMany(() => Comment) },
      { name: 'post', url: '/posts', server },
    ) {}
    return { ...nestform, Post, post: new Post({ id: 1, comments: [] }) }
  }

  test("a programmer's mistake has its reason in development", async () => {
    const { field, post } = await load('development')
    expect(() => field.enum([])).toThrow('nestform: field.enum needs its values')
    expect(() => post.set({ titel: '' })).toThrow('nestform: Post has no field titel.')
  })

  test("a programmer's mistake still throws in production, with one sentence", async () => {
    const { field, post } = await load('production')
    expect(() => field.enum([])).toThrow(new Error(GENERAL))
    expect(() => post.set({ titel: '' })).toThrow(new Error(GENERAL))
  })

  test('production says why an answer cannot be read', async () => {
    const { Post } = await load('production', { id: 1, comments: [{ id: 5 }, { id: 5 }] })
    await expect(Post.find(1)).rejects.toThrow('the response could not be read: post.comments has two rows with id 5.')
  })

  test('production says why a draft cannot be restored', async () => {
    const { post, restoreDraft } = await load('production')
    expect(() => restoreDraft(post, '{')).toThrow('nestform: this draft is damaged, and cannot be restored.')
  })
})

test.each([
  ['nestform.js', 'a transaction cannot wait'],
  ['nestform.js', 'gets its id from the server'],
  ['nestform--react.js', 'rows need a hasMany'],
  ['nestform--ui.js', 'this belongs inside a <Form>'],
  ['nestform--backbone.js', 'needs a comparator'],
])('%s has "%s" only in development', (file, text) => {
  expect(read(`dist/development/${file}`)).toContain(text)
  expect(read(`dist/production/${file}`)).not.toContain(text)
})

test('the file for a script tag, which has no development build, keeps every message', () => {
  const code = read('packages/backbone/dist/nestform-backbone.js')
  expect(code).toContain('a transaction cannot wait')
  expect(code).toContain('needs a comparator')
})

describe('the step that guards messages', () => {
  const guard = "process.env.NODE_ENV === 'production' ? '' : "

  test('changes only the last argument of each call, and no line', () => {
    const withGuard = (text) => `import { fail, failAt as stop } from './problems.js'
      // … fail('in a comment')
      const é: string = a ?? fail(${text}b ? '😀' : "fail('in a string')")
      stop(
        at,
        ${text}'second',
      )
      submission.fail(body)`
    expect(guardMessages(withGuard(''), 'example.ts')).toBe(withGuard(guard))
  })

  test("leaves alone a file's own function of that name", () => {
    const code = "const fail = (body) => body; fail('kept')"
    expect(guardMessages(code, 'example.js')).toBe(code)
  })
})
