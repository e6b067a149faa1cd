import { join } from 'node:path'
import { restoreDraft, serializeDraft } from 'nestform'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { GEM_TEST_GEMFILE } from '../../test/support/ruby.mjs'
import { root } from '../../test/tools.ts'
import { CHOSEN_DATABASES, startGemDatabase } from '../servers/gem-databases.ts'
import { CASES } from './conflict-cases.ts'
import { startPlanner } from './planner.ts'

const VALUES = CASES.filter(({ isValue }) => isValue)
const named = (kinds) => kinds.map((kind) => [kind.name, kind])

// detect_conflicts through the generated classes.
describe.for(CHOSEN_DATABASES)('on %s', (databaseName) => {
  // Databases differ in how they store a value, and have no part in drafts, links or form data.
  const isWhole = databaseName === 'sqlite'
  let database
  let rails
  let forms
  let lastBody
  let duringRequest

  beforeAll(async () => {
    database = await startGemDatabase(databaseName)
    ;({ rails, forms } = await startPlanner({
      folder: join(root, `e2e/.cache/gem-conflicts-${databaseName}`),
      app: 'e2e/gem/app',
      gemfile: GEM_TEST_GEMFILE,
      databaseUrl: database?.url,
      fetch(url, init) {
        lastBody = init.body ?? lastBody
        const during = duringRequest
        duringRequest = undefined
        return fetch(url, init).finally(during)
      },
    }))
  })
  afterAll(async () => {
    await rails?.stop()
    await database?.stop()
  })

  /** A request with no `_was`, which nothing refuses. */
  async function request(method, path, project?) {
    const body = project ? JSON.stringify({ project }) : null
    const response = await fetch(rails.url + path, { method, body, headers: { 'Content-Type': 'application/json' } })
    const { token, _keys, ...json } = await response.json()
    expect(response.ok, JSON.stringify(json)).toBe(true)
    return json
  }
  const stored = ({ id }) => request('GET', `/projects/${id}`)
  const write = ({ id }, values) => request('PATCH', `/projects/${id}`, values)
  const load = ({ id }) => forms.Project.find(id)

  async function create({ start, files }) {
    const project = new forms.Project(await request('POST', '/projects', { title: 'Shed', ...start }))
    if (!files) return project
    files(project)
    expect(await project.save()).toBe(true)
    return load(project)
  }

  async function colleagueChanges(project, { theirs, theirEdit }) {
    if (theirs) return write(project, theirs(await stored(project)))
    const other = await load(project)
    theirEdit(other)
    expect(await other.save()).toBe(true)
    return stored(project)
  }

  async function reopen(project) {
    const draft = JSON.stringify(serializeDraft(project))
    const reopened = await load(project)
    restoreDraft(reopened, draft)
    return reopened
  }

  const conflictsOf = (project) => project.conflicts.map(({ kind, field }) => `${kind} ${field ?? 'row'}`)

  describe.for(isWhole ? ['JSON', 'form data'] : ['JSON'])('in %s', (format) => {
    async function save(project, options?) {
      if (format === 'form data') project.set('scan', new File(['scan'], 'scan.txt'))
      try {
        return await project.save(options)
      } finally {
        if (format === 'form data') expect(lastBody).toBeInstanceOf(FormData)
      }
    }

    /** Form data ends every line with CR LF. */
    const asSent = (value) =>
      format === 'form data' && typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value

    async function expectSaves(project, { read }, expected = read(project)) {
      expect(conflictsOf(project)).toEqual([])
      expect(await save(project), JSON.stringify(project.errors)).toBe(true)
      expect([read(await load(project)), read(project)]).toEqual([asSent(expected), asSent(expected)])
      expect([project.isDirty, conflictsOf(project)]).toEqual([false, []])
    }

    describe.for(named(isWhole ? CASES : VALUES))('%s', ([, kind]) => {
      const edit = (project, turn) => kind.edit(project, turn, forms)

      async function expectResolves(project, mine) {
        expect(conflictsOf(project)).toEqual(kind.conflicts)
        for (const conflict of project.conflicts) conflict.resolve('mine')
        await expectSaves(project, kind, kind.merged?.(mine) ?? mine)
      }

      async function expectRefused(project) {
        const [mine, theirs] = [kind.read(project), await colleagueChanges(project, kind)]
        await expect(save(project)).rejects.toMatchObject({ kind: 'conflict', status: 409 })
        expect(await stored(project)).toEqual(theirs)
        await project.reload()
        await expectResolves(project, mine)
      }

      /** A draft holds no picked file. */
      const draftTurn = kind.name === 'a file' ? 1 : 0

      test('saves twice in a row, beside a colleague who edits another field', async () => {
        const project = await create(kind)
        for (const turn of [0, 1]) {
          edit(project, turn)
          await write(project, { title: `Theirs ${turn}` })
          await expectSaves(project, kind)
          expect(project.title).toBe(`Theirs ${turn}`)
        }
      })

      test('is a conflict', async () => {
        const project = await create(kind)
        edit(project, 0)
        await expectRefused(project)
      })

      if (!isWhole) return

      test('is a conflict on a second save in a row', async () => {
        const project = await create(kind)
        edit(project, 0)
        expect(await save(project)).toBe(true)
        edit(project, 1)
        await expectRefused(project)
      })

      test('saves from a draft', async () => {
        const project = await create(kind)
        edit(project, draftTurn)
        await expectSaves(await reopen(project), kind, kind.read(project))
      })

      test('is a conflict after a draft is restored', async () => {
        const project = await create(kind)
        edit(project, draftTurn)
        await expectRefused(await reopen(project))
      })

      // These two are found by the client, before anything is sent.
      if (format !== 'JSON') return

      test('is a conflict when it is edited during a save, whose answer brings the change', async () => {
        const project = await create(kind)
        await colleagueChanges(project, kind)
        let mine
        duringRequest = () => {
          edit(project, 0)
          mine = kind.read(project)
        }
        project.title = 'Mine'
        expect(await save(project)).toBe(true)
        await expectResolves(project, mine)
      })

      test('is a conflict in a draft from before the change', async () => {
        const project = await create(kind)
        edit(project, draftTurn)
        await colleagueChanges(project, kind)
        await expectResolves(await reopen(project), kind.read(project))
      })
    })

    test('a save of whole rows leaves each value that only a colleague has changed', async () => {
      const project = await create({ start: Object.assign({}, ...VALUES.map(({ start }) => start)) })
      const before = await stored(project)
      const theirs = await write(project, Object.assign({}, ...VALUES.map((kind) => kind.theirs(before))))
      project.title = 'Mine'
      expect(await save(project, { changedOnly: false })).toBe(true)
      expect({ ...(await stored(project)), scan: null, updated_at: null }).toEqual({
        ...theirs,
        title: 'Mine',
        updated_at: null,
      })
    })

    test.for(named(VALUES))('%s that both have changed alike is no conflict', async ([, kind]) => {
      const project = await create(kind)
      const other = await load(project)
      for (const each of [other, project]) kind.edit(each, 0)
      expect(await other.save()).toBe(true)
      expect(await save(project)).toBe(true)
    })

    test('a row that a colleague has only shifted can be removed', async () => {
      const kind = CASES.find(({ name }) => name === 'positions')
      const project = await create(kind)
      const [a, b] = project.tasks
      await write(project, {
        tasks_attributes: [
          { id: a.id, position: 0 },
          { id: b.id, title: 'Theirs' },
        ],
      })
      project.tasks.remove(a)
      await expectSaves(project, kind, ['Theirs', 'c', 'd'])
    })
  })
})
