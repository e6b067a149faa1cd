import { autorun } from 'mobx'
import { expectRows, expectSame } from '../expect.js'
import { postData, valuesFor } from '../post-data.js'
import type { OWN } from './names.js'
import { type Comment, Post } from './stores/nestform.js'
import type { Scenario } from './trial.js'

interface Observed {
  post: Post
  row: Comment
  original: string
  seen: { isDirty: boolean }
}

/** A post as a screen holds it: every row made, and `isDirty` observed. */
function observedPost(rows: number): Observed {
  const post = new Post(postData(rows))
  const row = post.comments.toArray()[rows >> 1] as Comment
  const seen = { isDirty: false }
  autorun(() => {
    seen.isDirty = post.isDirty
  })
  return { post, row, original: row.body ?? '', seen }
}

const edit: Scenario = (rows) => {
  const { row, original, seen } = observedPost(rows)
  return () => {
    // There and back, so that each edit flips `isDirty`, which is its dearest case.
    const body = seen.isDirty ? original : 'Edited'
    return {
      run() {
        row.body = body
      },
      check() {
        expectSame('the edited value', row.body, body)
        expectSame('the observed isDirty', seen.isDirty, body !== original)
      },
    }
  }
}

const undo: Scenario = (rows) => {
  const { post, row, original, seen } = observedPost(rows)
  return () => {
    row.body = 'Edited'
    expectSame('isDirty before the undo', seen.isDirty, true)
    return {
      run: () => post.undo(),
      check() {
        expectSame('the restored value', row.body, original)
        expectSame('isDirty after the undo', seen.isDirty, false)
      },
    }
  }
}

const setErrors: Scenario = (rows) => {
  const data = postData(rows)
  const body = Object.fromEntries(data.comments.map(({ id }, index) => [`comments[${index}].body`, [`is bad ${id}`]]))
  return () => {
    const post = new Post(data)
    return {
      run: () => post.setErrors(body),
      check() {
        const placed = post.comments.filter((row) => row.errors.get('body').join() === `is bad ${row.id}`)
        expectSame('the number of rows with their error', placed.length, rows)
      },
    }
  }
}

const merge: Scenario = (rows) => {
  const data = postData(rows)
  const newer = { ...data, comments: data.comments.map((row) => ({ ...row, body: `Newer ${row.id}` })) }
  return () => {
    const post = new Post(data)
    post.title = 'Mine'
    return {
      run: () => post.merge(newer),
      check() {
        expectRows('merged rows', post.comments.toArray(), newer.comments)
        expectSame('the edit made before the merge', post.title, 'Mine')
      },
    }
  }
}

const adoptIds: Scenario = (rows) => {
  const saved = postData(rows)
  return () => {
    const post = new Post({ ...saved, comments: [] })
    post.comments.replace(saved.comments.map(({ id }) => valuesFor(id)))
    const built = post.comments.toArray()
    const submission = post.beginSave()
    return {
      run: () => void submission.succeed(saved),
      check() {
        expectSame('the number of rows with their id', built.filter((row, at) => row.id === at + 1).length, rows)
        expectRows('saved rows', post.comments.toArray(), saved.comments)
        expectSame('isDirty after the save', post.isDirty, false)
      },
    }
  }
}

const clear: Scenario = (rows) => {
  const data = postData(rows)
  return () => {
    const { comments } = new Post(data)
    return {
      run: () => comments.clear(),
      check() {
        expectSame('the number of rows left', comments.length, 0)
        expectRows('removed rows', comments.removed, data.comments)
      },
    }
  }
}

export const OWN_SCENARIOS: Record<(typeof OWN)[number], Scenario> = {
  edit,
  undo,
  'set-errors': setErrors,
  merge,
  'adopt-ids': adoptIds,
  clear,
}
