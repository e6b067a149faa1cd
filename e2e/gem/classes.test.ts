import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createHistory, Model, nestformRails } from 'nestform'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import type { RubyServer } from '../../test/support/ruby.mjs'
import { compilers, root, run } from '../../test/tools.ts'
import { startPlanner } from './planner.ts'

// The classes that the gem writes for its own test app, used against that app.
const folder = join(root, 'e2e/.cache/gem-classes')
const file = join(folder, 'forms.ts')
let rails: RubyServer
let forms
let fetchForApp = fetch

beforeAll(async () => {
  ;({ rails, forms } = await startPlanner({ folder, fetch: (url, init) => fetchForApp(url, init) }))
})
afterAll(() => rails?.stop())

/** Saves, and checks that nothing was warned of and that the screen is what a fresh load gives. */
async function save(project): Promise<void> {
  const warn = vi.spyOn(console, 'warn')
  expect(await project.save(), JSON.stringify(project.errors)).toBe(true)
  expect(project.isDirty).toBe(false)
  // The token is virtual, and another each time.
  const stored = await forms.Project.find(project.id)
  expect({ ...project.toJSON(), token: null }).toEqual({ ...stored.toJSON(), token: null })
  expect(warn.mock.calls).toEqual([])
  warn.mockRestore()
}

test('they are as the snapshot has them', () =>
  expect(readFileSync(file, 'utf8')).toMatchFileSnapshot('planner-forms.snap'))

test('the formatter leaves them as they are', async () => {
  const format = `node_modules/.bin/biome check --write --stdin-file-path=forms.ts < '${file}'`
  expect(await run('sh', ['-c', format])).toBe(readFileSync(file, 'utf8'))
})

test.each(compilers)('they have their types under TypeScript $version with --strict', async ({ tsc }) => {
  const usage = `import { Project, ProjectBlockTextBlock, Task } from './forms'
    const project = new Project()
    export const status: 'draft' | 'active' | null = project.status
    export const deep: string | null = project.tasks.build().subtasks.build().title
    export const back: Project | null = new Task().project
    for (const block of project.blocks) if (block instanceof ProjectBlockTextBlock) block.body?.trim()
    // @ts-expect-error
    project.status = 'lost'
    // @ts-expect-error
    project.tasks.build().subtasks.build().titel
    // @ts-expect-error
    project.secret`
  writeFileSync(join(folder, 'usage.ts'), usage)
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', target: 'esnext', types: [] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['usage.ts'] }))
  expect(await run(tsc, ['-p', folder])).toBe('')
})

test('the gem knows every name that a class cannot declare', () => {
  const source = readFileSync(join(root, 'packages/rails/lib/nestform/typescript/fields.rb'), 'utf8')
  const reserved = /RESERVED = %w\[(.*?)\]/s.exec(source)?.[1]?.trim().split(/\s+/)
  expect(reserved).toEqual(expect.arrayContaining(Object.getOwnPropertyNames(Model.prototype)))
})

test('each kind of field makes the round trip', async () => {
  const values = {
    title: 'Shed',
    code: 'S',
    status: 'active',
    seats: 3,
    budget: '12.5',
    ratio: 0.25,
    archived: true,
    dueOn: '2026-03-04',
    opensAt: '09:30',
    startsAt: new Date('2026-03-04T09:30:00Z'),
    settings: { grid: [8, null, 6] },
    addressLine1: 'Here',
    conflictsValue: 'None',
    notes: '<div>Hi</div>',
  }
  const project = new forms.Project({ ...values, pin: '1234' })
  await save(project)
  const stored = await forms.Project.find(project.id)
  expect(Object.fromEntries(Object.keys(values).map((name) => [name, stored[name]]))).toEqual(values)
})

test('each kind of row is created, edited and removed', async () => {
  const project = new forms.Project({ title: 'Shed' })
  project.set({ client: { name: 'Cy' }, brief: { summary: 'Old' }, schedule: { zone: 'UTC', slots: [{ day: 'Mon' }] } })
  const [dig, pour] = ['Same', 'Same'].map((title) => project.tasks.build({ title }))
  const deep = pour.subtasks.build({ title: 'Sub' }).subtasks.build({ title: 'Deep' })
  const text = project.blocks.add(new forms.ProjectBlockTextBlock({ body: 'Text' }))
  const milestone = project.milestones.build({ code: 'A', name: 'One' })
  const ticket = project.tickets.build({ subject: 'One' })
  const pin = project.pins.build({ target: new forms.ProjectPinTargetClient({ name: 'Pinned' }) })
  await save(project)
  expect(milestone.id).toEqual([project.id, 'A'])
  expect(dig.project).toBe(project)

  project.tasks.insert(0, { title: 'First' })
  project.tasks.remove(dig)
  project.set({ brief: { summary: 'New' }, schedule: new forms.ProjectSchedule({ zone: 'CET' }) })
  deep.title = text.body = milestone.name = ticket.subject = pin.target.name = project.client.name = 'Edited'
  await save(project)
  expect(project.tasks.map(({ title, position }) => [title, position])).toEqual([
    ['First', 1],
    ['Same', 2],
  ])
  expect(project.tasks.at(1)).toBe(pour)
  expect(project.schedule.slots.length).toBe(0)
  expect(JSON.stringify(project.toJSON()).match(/Edited/g)).toHaveLength(6)
})

test('files go with rows, and those that stay are kept', async () => {
  const project = new forms.Project({ title: 'Shed', tasks: [{ title: 'Dig' }] })
  project.milestones.build({ code: 'A', name: 'One' })
  project.set({ logo: new File(['logo'], 'logo.txt'), photos: [new File(['one'], '1.txt')] })
  await save(project)
  project.photos = [...project.photos, new File(['two'], '2.txt')]
  project.milestones.at(0).name = 'Two'
  await save(project)
  expect(project.photos.map(({ name }) => name)).toEqual(['1.txt', '2.txt'])
  expect(await (await fetch(rails.url + project.logo)).text()).toBe('logo')
})

test('a duplicate has the files that it shows, and an undo tells of one that has been purged', async () => {
  const project = new forms.Project({
    title: 'Shed',
    logo: new File(['a'], 'a.txt'),
    photos: [new File(['b'], 'b.txt')],
  })
  await save(project)
  const copy = new forms.Project(project.toJSON()).duplicate()
  await save(copy)
  expect([copy.logo, copy.photos]).toEqual([project.logo, project.photos])

  const history = createHistory(project)
  const removeAndUndo = async () => {
    project.set({ logo: null, photos: [] })
    await save(project)
    history.undo()
  }
  await removeAndUndo()
  await save(project)
  expect([project.logo, project.photos]).toEqual([copy.logo, copy.photos])

  copy.set({ logo: null, photos: [] })
  await save(copy)
  await removeAndUndo()
  expect(await project.save()).toBe(false)
  expect([project.errors.get('logo'), project.errors.get('photos')]).toEqual([['is invalid'], ['is invalid']])
})

test('whole rows are taken with their untouched links', async () => {
  const project = new forms.Project({ title: 'Shed', tasks: [{ title: 'Dig', client: 1 }] })
  project.pins.build({ target: { id: 1, type: 'Client' } })
  await save(project)
  const Whole = forms.Project.define({}, { server: nestformRails({ baseUrl: rails.url, changedOnly: false }) })
  const whole = await Whole.find(project.id)
  whole.tasks.at(0).title = 'Dig deep'
  expect(whole.toJSON({ nested: true })).toMatchObject({
    tasks_attributes: [{ client_id: 1 }],
    pins_attributes: [{ target_id: 1, target_type: 'Client' }],
  })
  await save(whole)
})

test('errors land on their rows and links', async () => {
  const project = new forms.Project({ title: 'Shed', tasks: [{ title: 'Dig' }] })
  await save(project)
  const sub = project.tasks.at(0).subtasks.build({ title: 'unwanted' })
  expect(await project.save()).toBe(false)
  expect(sub.errors.get('base')).toEqual(['Nobody wants that'])

  sub.set({ title: 'Fine', client: 999_999 })
  expect(await project.save()).toBe(false)
  expect(sub.errors.get('client')).toEqual(['is invalid'])
})

test('nested, shallow and singular routes give the URLs', async () => {
  const project = new forms.Project({ title: 'Shed' })
  await save(project)
  const task = new forms.Task({ title: 'Dig', project: { id: project.id } })
  expect(await task.save()).toBe(true)
  task.title = 'Pour'
  expect(await task.save()).toBe(true)
  await project.reload()
  expect(project.tasks.map(({ title }) => title)).toEqual(['Pour'])
  expect((await forms.User.find('me')).name).toBe('Ann')
})

test('a create whose answer is lost is not made twice', async () => {
  onTestFinished(() => {
    fetchForApp = fetch
  })
  let createdId: number | undefined
  fetchForApp = async (url, init) => {
    createdId = (await (await fetch(url, init)).json()).id
    fetchForApp = fetch
    throw new TypeError('The connection was lost.')
  }
  const project = new forms.Project({ title: 'Shed', tasks: [{ title: 'Dig' }] })
  await project.save().catch(() => undefined)
  await save(project)
  expect([project.id, project.tasks.length]).toEqual([createdId, 1])
})
