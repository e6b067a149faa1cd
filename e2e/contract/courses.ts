import { belongsTo, field, hasMany, hasOne, Model, type Server } from 'nestform'
import { expect } from 'vitest'
import type { Answered, RawApi } from './raw-api.ts'

/** The classes of e2e/mongoid/courses.rb. They have no rules, so that every error is the server's. */
export function courses(server: Server) {
  class Teacher extends Model.define({ title: field.string() }, { server }) {}
  class Syllabus extends Model.define({ title: field.string() }) {}
  class Poster extends Model.define({ title: field.string() }) {}
  class Topic extends Model.define({ title: field.string() }) {}
  class Exercise extends Model.define({ title: field.string() }) {}
  class Note extends Model.define({ title: field.string() }) {}
  class Lesson extends Model.define({
    title: field.string(),
    position: field.integer(),
    exercises: hasMany(() => Exercise),
    notes: hasMany(() => Note),
  }) {}
  class Course extends Model.define(
    {
      title: field.string(),
      teacher: belongsTo(() => Teacher),
      syllabus: hasOne(() => Syllabus),
      poster: hasOne(() => Poster),
      lessons: hasMany(() => Lesson, { position: 'position' }),
      topics: hasMany(() => Topic, { ids: 'topic_ids' }),
    },
    { name: 'course', url: '/courses', server },
  ) {}
  return { Course, Syllabus, Teacher }
}

export type Course = InstanceType<ReturnType<typeof courses>['Course']>

/** The id of the seeded record with this title. */
export function seededId(title: string): string {
  return Buffer.from(title).toString('hex').padStart(24, '0')
}

/** Replaces every course, and what it refers to, with the documents that `SEEDED` describes. */
export async function seedCourses(api: RawApi): Promise<void> {
  const id = (title: string) => ({ $oid: seededId(title) })
  const record = (title: string, values: object = {}) => ({ _id: id(title), title, ...values })
  const course_id = id('Bread')
  const { status } = await api.request('PUT', '/database', {
    courses: [record('Bread', { teacher_id: id('Ann'), topic_ids: [id('Rye'), id('Yeast')] })],
    teachers: [record('Ann'), record('Bo')],
    syllabuses: [record('Plan', { course_id })],
    lessons: [
      record('A', { course_id, position: 1 }),
      record('B', { course_id, position: 2, notes: [record('n1'), record('n2')] }),
      record('C', { course_id, position: 3 }),
    ],
    exercises: ['a1', 'a2'].map((title) => record(title, { lesson_id: id('A') })),
    topics: [
      record('Rye', { course_ids: [course_id] }),
      record('Yeast', { course_ids: [course_id] }),
      record('Salt', { course_ids: [] }),
    ],
  })
  expect(status).toBe(204)
}

/** A course in few words. A lesson with exercises reads `A(a1 a2)`, and one with notes `B[n1 n2]`. */
interface Outline {
  title: string
  teacher: string | null
  syllabus: string | null
  lessons: string[]
  topics: string[]
}

/** The newest course, and then whatever else the collections hold. */
export interface Contents extends Outline {
  others: string[]
}

const SEEDED: Contents = {
  title: 'Bread',
  teacher: 'Ann',
  syllabus: 'Plan',
  lessons: ['A(a1 a2)', 'B[n1 n2]', 'C'],
  topics: ['Rye', 'Yeast'],
  others: ['Bo', 'Salt'],
}

function outline(course: Answered, name = (record: Answered): string => record.title): Outline {
  const within = (open: string, rows: Answered[] | undefined, close: string) =>
    rows?.length ? open + rows.map(name).join(' ') + close : ''
  return {
    title: name(course),
    teacher: course.teacher ? name(course.teacher) : null,
    syllabus: course.syllabus ? name(course.syllabus) : null,
    lessons: course.lessons.map(
      (lesson: Answered) => name(lesson) + within('(', lesson.exercises, ')') + within('[', lesson.notes, ']'),
    ),
    topics: course.topics.map(name).sort(),
  }
}

/** Joins the raw documents by their keys, without Mongoid. */
async function readCourse(api: RawApi): Promise<{ course: Answered; others: string[] }> {
  const database: Record<string, Answered[]> = (await api.request('GET', '/database')).body
  const left = new Set(Object.values(database).flat())
  const take = (collection: string, test: (record: Answered) => boolean): Answered[] =>
    (database[collection] ?? []).filter((record) => test(record) && left.delete(record))

  const [root] = take('courses', (course) => course === database.courses?.at(-1))
  const [teacher] = root.teacher_id ? take('teachers', ({ _id }) => _id === root.teacher_id) : []
  const syllabuses = take('syllabuses', ({ course_id }) => course_id === root._id)
  const lessons = take('lessons', ({ course_id }) => course_id === root._id)
    .map((lesson) => ({ ...lesson, exercises: take('exercises', ({ lesson_id }) => lesson_id === lesson._id) }))
    .sort((a, b) => a.position - b.position)
  const topics = take('topics', ({ course_ids }) => course_ids?.includes(root._id))

  expect(syllabuses.length, 'syllabuses of the course').toBeLessThan(2)
  expect((root.topic_ids ?? []).toSorted(), 'both sides of the links').toEqual(topics.map(({ _id }) => _id).sort())
  return {
    course: {
      ...root,
      teacher: teacher ?? (root.teacher_id && { title: '(missing)' }),
      syllabus: syllabuses[0],
      lessons,
      topics,
    },
    others: [...left].map(({ title }) => title).sort(),
  }
}

/** The database holds what was seeded, but for `changes`, and nothing else. */
export async function expectContents(api: RawApi, changes: Partial<Contents> = {}): Promise<void> {
  const { course, others } = await readCourse(api)
  expect({ ...outline(course), others }).toEqual({ ...SEEDED, ...changes })
}

/** As `expectContents`. Also, the screen shows the same records under the same ids, and nothing is left to save. */
export async function expectSaved(api: RawApi, course: Course, changes: Partial<Contents> = {}): Promise<void> {
  const { course: stored, others } = await readCourse(api)
  expect({ ...outline(stored), others }).toEqual({ ...SEEDED, ...changes })
  const withId = (record: Answered) => `${record.title}#${record._id}`
  expect(outline(course.toJSON(), withId)).toEqual(outline(stored, withId))
  expect(course.isDirty).toBe(false)
}
