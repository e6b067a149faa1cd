import { type Model, rewordErrors } from 'nestform'
import { oncePerCommit } from './commits.js'

// Most translation libraries tell of a new language only by rendering again. So a render that no model has asked for
// is the time to ask for the messages again, and a keystroke is not.

let isAskedFor = false

/** Call it when a field or a form asks React for a render. */
export function noteOwnRender(): void {
  isAskedFor = true
}

function wasAskedFor(): boolean {
  const result = isAskedFor
  isAskedFor = false
  return result
}

/** Call it after each render of a field or a form. */
export function followLanguage(model: Model): void {
  if (oncePerCommit(wasAskedFor, wasAskedFor)) return
  let root = model
  while (root.parentModel) root = root.parentModel
  oncePerCommit(root, () => rewordErrors(root))
}
