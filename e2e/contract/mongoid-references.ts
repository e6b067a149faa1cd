import { readFileSync } from 'node:fs'
import { type Model, mongoid, permitList, type ServerOptions } from 'nestform'
import { describe, expect, it } from 'vitest'
import type { MongoidVariation } from '../servers/mongoid.ts'
import { type Contents, type Course, courses, expectContents, expectSaved, seedCourses, seededId } from './courses.ts'
import { expectSpamErrors } from './outline.ts'
import { RawApi } from './raw-api.ts'

type Url = (variation?: MongoidVariation) => string
type Classes = ReturnType<typeof courses>

/** Seeds the database and loads its course. */
async function open(baseUrl: string, options: ServerOptions = {}) {
  const api = new RawApi(new URL(baseUrl).origin)
  await seedCourses(api)
  let isLosing = false
  const server = mongoid({
    baseUrl,
    errorIndex: 'payload',
    ...options,
    async fetch(url, init) {
      const response = await fetch(url, init)
      if (!isLosing) return response
      isLosing = false
      await response.text()
      throw new TypeError('The connection was lost.')
    },
  })
  const classes = courses(server)
  const loseNextAnswer = () => {
    isLosing = true
  }
  return { api, classes, loseNextAnswer, course: await classes.Course.find(seededId('Bread')) }
}

function titled<Row extends { title: string | null }>(rows: Iterable<Row>, title: string): Row {
  const found = [...rows].find((row) => row.title === title)
  if (!found) throw new Error(`No row has the title ${title}.`)
  return found
}

const lesson = (course: Course, title: string) => titled(course.lessons, title)

function newCourse({ Course }: Classes): Course {
  const course = new Course({
    title: 'Cake',
    teacher: { title: 'Cy' },
    syllabus: { title: 'Draft' },
    lessons: [{ title: 'M', exercises: [{ title: 'x' }] }, { title: 'N' }],
  })
  course.topics.add(seededId('Salt'))
  return course
}

/** What the database holds once `newCourse` is saved. */
const CREATED: Partial<Contents> = {
  teacher: 'Cy',
  syllabus: 'Draft',
  lessons: ['M(x)', 'N'],
  topics: ['Salt'],
  others: ['A', 'Ann', 'B', 'Bo', 'Bread', 'C', 'Plan', 'Rye', 'Yeast', 'a1', 'a2'],
}

/** What the person does, and how the database should then differ from the seeds. */
const EDITS: [name: string, edit: (course: Course, classes: Classes) => unknown, stored: Partial<Contents>][] = [
  [
    'has_many: adds rows, with rows of their own',
    (course) => {
      course.lessons.build({ title: 'N', exercises: [{ title: 'x' }, { title: 'y' }] })
      course.lessons.insert(0, { title: 'M', notes: [{ title: 'm1' }] })
    },
    { lessons: ['M[m1]', 'A(a1 a2)', 'B[n1 n2]', 'C', 'N(x y)'] },
  ],
  [
    'has_many: edits and reorders rows',
    (course) => {
      lesson(course, 'B').title = 'B2'
      course.lessons.move(2, 0)
    },
    { lessons: ['C', 'A(a1 a2)', 'B2[n1 n2]'] },
  ],
  [
    'has_many: removes a row, with its own rows',
    (course) => course.lessons.remove(lesson(course, 'A')),
    { lessons: ['B[n1 n2]', 'C'] },
  ],
  ['has_many: replaces every row', (course) => course.set('lessons', [{ title: 'N' }]), { lessons: ['N'] }],
  [
    'has_many: adds, edits and removes below rows that have not changed',
    (course) => {
      const { exercises } = lesson(course, 'A')
      exercises.remove(titled(exercises, 'a1'))
      titled(exercises, 'a2').title = 'a3'
      exercises.build({ title: 'x' })
      const { notes } = lesson(course, 'B')
      notes.remove(titled(notes, 'n1'))
      notes.build({ title: 'n3' })
    },
    { lessons: ['A(a3 x)', 'B[n2 n3]', 'C'] },
  ],
  ['has_one: edits it', (course) => course.syllabus?.set('title', 'Plan 2'), { syllabus: 'Plan 2' }],
  ['has_one: removes it', (course) => course.set('syllabus', null), { syllabus: null }],
  [
    'has_one: replaces it',
    (course, { Syllabus }) => course.set('syllabus', new Syllabus({ title: 'Draft' })),
    { syllabus: 'Draft' },
  ],
  [
    'has_one: adds one',
    async (course, { Syllabus }) => {
      course.syllabus = null
      await course.save()
      course.syllabus = new Syllabus({ title: 'Draft' })
    },
    { syllabus: 'Draft' },
  ],
  ['belongs_to: edits it', (course) => course.teacher?.set('title', 'Anna'), { teacher: 'Anna' }],
  ['belongs_to: unlinks it', (course) => course.set('teacher', null), { teacher: null, others: ['Ann', 'Bo', 'Salt'] }],
  [
    'belongs_to: replaces it with a new one',
    (course, { Teacher }) => course.set('teacher', new Teacher({ title: 'Cy' })),
    { teacher: 'Cy', others: ['Ann', 'Bo', 'Salt'] },
  ],
  [
    'belongs_to: picks another and edits that',
    (course, { Teacher }) => {
      course.teacher = new Teacher({ _id: seededId('Bo'), title: 'Bo' })
      course.teacher.title = 'Bob'
    },
    { teacher: 'Bob', others: ['Ann', 'Salt'] },
  ],
  [
    'belongs_to: adds one',
    async (course, { Teacher }) => {
      course.teacher = null
      await course.save()
      course.teacher = new Teacher({ title: 'Cy' })
    },
    { teacher: 'Cy', others: ['Ann', 'Bo', 'Salt'] },
  ],
  [
    'has_and_belongs_to_many: links one and unlinks another',
    (course) => {
      course.topics.add(seededId('Salt'))
      course.topics.remove(titled(course.topics, 'Rye'))
    },
    { topics: ['Salt', 'Yeast'], others: ['Bo', 'Rye'] },
  ],
  [
    'has_and_belongs_to_many: unlinks all',
    (course) => course.set('topics', []),
    { topics: [], others: ['Bo', 'Rye', 'Salt', 'Yeast'] },
  ],
]

/** Declares the suites for referenced associations. They share the server and the warnings of the calling file. */
export function describeReferences(url: Url, warnings: () => string[]): void {
  describe("referenced associations, under a scaffold's controller", () => describeScaffold(url, warnings))
  describe('referenced associations, under the NestedSave recipe', () => describeRecipe(url))
}

function describeScaffold(url: Url, warnings: () => string[]): void {
  const start = () => open(url({ plainSave: true }))

  it('permits what permitList gives', () => {
    const controller = readFileSync(new URL('../mongoid/courses_controller.rb', import.meta.url), 'utf8')
    const list = permitList(courses(mongoid()).Course)
    expect(controller.replace(/\s/g, '')).toContain(`permit(${list.replace(/\s/g, '')})`)
  })

  it('loads them', async () => {
    const { api, course } = await start()
    await expectSaved(api, course)
  })

  it('creates them with their parent', async () => {
    const { api, classes } = await start()
    const course = newCourse(classes)
    for (const title of ['Cake', 'Tart']) {
      course.title = title
      expect(await course.save()).toBe(true)
      await expectSaved(api, course, { ...CREATED, title })
    }
  })

  it.each(EDITS)('%s, and a second save doubles nothing', async (_name, edit, stored) => {
    const { api, course, classes } = await start()
    await edit(course, classes)
    expect(await course.save()).toBe(true)
    await expectSaved(api, course, stored)
    course.title = 'Buns'
    expect(await course.save()).toBe(true)
    await expectSaved(api, course, { ...stored, title: 'Buns' })
  })

  it('reads ids and foreign keys written as $oid', async () => {
    const { api, course } = await open(url({ plainSave: true, oid: true }))
    course.topics.add(seededId('Salt'))
    const added = course.lessons.build({ title: 'N' })
    expect(await course.save()).toBe(true)
    added.title = 'N2'
    expect(await course.save()).toBe(true)
    const lessons = ['A(a1 a2)', 'B[n1 n2]', 'C', 'N2']
    await expectSaved(api, course, { lessons, topics: ['Rye', 'Salt', 'Yeast'], others: ['Bo'] })
  })

  it("shows Mongoid's own errors on the relations", async () => {
    const { api, course } = await start()
    for (const row of [lesson(course, 'B'), course.syllabus]) row?.set('title', 'spam')
    expect(await course.save()).toBe(false)
    for (const name of ['lessons', 'syllabus']) expect(course.errors.get(name)).toEqual(['is invalid'])
    await expectContents(api)
  })

  it('keeps edits and removals in spite of a 422, so a row that is then restored is not found', async () => {
    const { api, course } = await start()
    const removed = lesson(course, 'C')
    course.lessons.remove(removed)
    lesson(course, 'B').title = 'B2'
    course.syllabus = null
    const added = course.lessons.build({ title: 'spam' })
    expect(await course.save()).toBe(false)
    await expectContents(api, { syllabus: null, lessons: ['A(a1 a2)', 'B2[n1 n2]'] })
    added.title = 'N'
    course.lessons.restore(removed)
    await expect(course.save()).rejects.toMatchObject({ kind: 'notFound' })
  })

  it('keeps a new row below a saved one in spite of a 422, so the next save doubles it', async () => {
    const { api, course } = await start()
    lesson(course, 'A').exercises.build({ title: 'x' })
    lesson(course, 'C').title = 'spam'
    expect(await course.save()).toBe(false)
    await expectContents(api, { lessons: ['A(a1 a2 x)', 'B[n1 n2]', 'C'] })
    lesson(course, 'spam').title = 'C'
    expect(await course.save()).toBe(true)
    await expectContents(api, { lessons: ['A(a1 a2 x x)', 'B[n1 n2]', 'C'] })
  })

  it('answers 200 to an invalid edit of a belongs_to record, and drops it', async () => {
    const { api, course } = await start()
    course.teacher?.set('title', 'spam')
    expect([await course.save(), course.teacher?.errors.get('title')]).toEqual([false, ['was not saved']])
    await expectContents(api, { teacher: 'Ann' })
    expect(warnings()).toEqual([expect.stringContaining('An edit is not saved')])
  })

  it('answers 200 to an invalid new belongs_to record, and stores only its id', async () => {
    const { api, course, classes } = await start()
    course.teacher = null
    await course.save()
    course.teacher = new classes.Teacher({ title: 'spam' })
    expect(await course.save()).toBe(false)
    await expectContents(api, { teacher: '(missing)', others: ['Ann', 'Bo', 'Salt'] })
    expect(warnings()).toContainEqual(expect.stringContaining('A new row is not saved'))
  })

  it('answers 200 to two new rows that are valid only one at a time, and drops the second', async () => {
    const { api, course } = await start()
    course.lessons.build({ title: 'N' })
    const second = course.lessons.build({ title: 'N' })
    expect(await course.save()).toBe(false)
    expect([second.isNew, second.errors.base]).toEqual([true, ['was not saved']])
    expect(warnings()).toEqual([expect.stringContaining('A new row is not saved')])
    await expectContents(api, { lessons: ['A(a1 a2)', 'B[n1 n2]', 'C', 'N'] })
  })

  it('answers 200 to the removal of a has_one that is not dependent, and keeps it', async () => {
    const { api, course } = await start()
    course.set('poster', { title: 'Ad' })
    expect(await course.save()).toBe(true)
    course.poster = null
    expect(await course.save()).toBe(false)
    expect((await api.request('GET', '/database')).body.posters).toMatchObject([{ course_id: course.id }])
    expect(warnings()).toEqual([expect.stringContaining('A removed row comes back')])
  })
}

function describeRecipe(url: Url): void {
  it.each(EDITS)('%s, once, through a 422 and a lost answer', async (_name, edit, stored) => {
    const { api, course, classes, loseNextAnswer } = await open(url(), { changedOnly: true })
    await edit(course, classes)
    const before = await api.request('GET', '/database')
    const invalid = course.lessons.build({ title: 'spam' })
    expect(await course.save()).toBe(false)
    expectSpamErrors(course, [invalid, 'title'])
    expect(await api.request('GET', '/database')).toEqual(before)

    course.lessons.remove(invalid)
    loseNextAnswer()
    await expect(course.save()).rejects.toMatchObject({ kind: 'network', mayBeSaved: true })
    await expectContents(api, stored)
    expect(await course.save()).toBe(true)
    await expectSaved(api, course, stored)
  })

  it('creates nothing until every row is valid', async () => {
    const { api, classes } = await open(url())
    const course = newCourse(classes)
    const exercise = titled(lesson(course, 'M').exercises, 'x')
    exercise.title = 'spam'
    expect(await course.save()).toBe(false)
    expectSpamErrors(course, [exercise, 'title'])
    await expectContents(api)
    exercise.title = 'x'
    expect(await course.save()).toBe(true)
    await expectSaved(api, course, { ...CREATED, title: 'Cake' })
  })

  it.each([
    { format: 'whole rows', changedOnly: false, isForm: false },
    { format: 'changes only', changedOnly: true, isForm: false },
    { format: 'form data', changedOnly: false, isForm: true },
  ])('puts each error on its field, after a removal and a reorder, given $format', async ({ changedOnly, isForm }) => {
    const { api, course } = await open(url(), { changedOnly })
    const [b, c] = [lesson(course, 'B'), lesson(course, 'C')]
    course.lessons.remove(lesson(course, 'A'))
    course.lessons.move(1, 0)
    course.lessons.build({ title: 'N' })
    b.exercises.build({ title: 'x' })
    const added = [course.lessons.insert(0, {}), b.exercises.build(), b.notes.build()]
    const invalid = [course, course.teacher, course.syllabus, c, titled(b.notes, 'n2'), ...added]
    for (const [index, row] of invalid.entries()) row?.set('title', `spam ${index}`)

    const send = ({ toFormData }: { toFormData(): FormData }) =>
      fetch(`${api.url}/courses/${course.id}`, { method: 'PATCH', body: toFormData() })
    expect(await course.save(isForm ? { send } : {})).toBe(false)
    expectSpamErrors(course, ...invalid.map((row): [Model | null, string] => [row, 'title']))
    await expectContents(api)
  })

  it("does not repeat a parent's error on its rows", async () => {
    const { api, course } = await open(url())
    course.title = 'spam'
    titled(lesson(course, 'A').exercises, 'a1').title = 'a3'
    expect(await course.save()).toBe(false)
    expectSpamErrors(course, [course, 'title'])
    await expectContents(api)
  })

  it('refuses an invalid edit below an unchanged row', async () => {
    const { api, course } = await open(url())
    const exercise = titled(lesson(course, 'A').exercises, 'a2')
    exercise.title = 'spam'
    course.title = 'Buns'
    expect(await course.save()).toBe(false)
    expectSpamErrors(course, [exercise, 'title'])
    await expectContents(api)
  })

  it('refuses an invalid belongs_to record', async () => {
    const { api, course } = await open(url())
    course.teacher?.set('title', 'spam')
    course.title = 'Buns'
    expect(await course.save()).toBe(false)
    expectSpamErrors(course, [course.teacher, 'title'])
    await expectContents(api)
  })

  it('refuses the second of two new rows that are valid only one at a time', async () => {
    const { api, course } = await open(url())
    course.lessons.build({ title: 'N' })
    const second = course.lessons.build({ title: 'N' })
    expect(await course.save()).toBe(false)
    expect(second.errors.get('title')).toEqual(['has already been taken'])
    expect(course.errors.all).toHaveLength(1)
    await expectContents(api)
  })

  it('writes nothing when a row has been deleted by someone else', async () => {
    const { api, course } = await open(url())
    const lessons_attributes = [{ _id: seededId('C'), _destroy: true }]
    await api.request('PATCH', `/courses/${course.id}`, { course: { lessons_attributes } })
    lesson(course, 'A').title = 'A2'
    await expect(course.save()).rejects.toMatchObject({ kind: 'notFound' })
    await expectContents(api, { lessons: ['A(a1 a2)', 'B[n1 n2]'] })
    await course.reload()
    expect(await course.save()).toBe(true)
    await expectSaved(api, course, { lessons: ['A2(a1 a2)', 'B[n1 n2]'] })
  })
}
