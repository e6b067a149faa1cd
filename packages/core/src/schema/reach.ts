import type { Member, Schema } from './schema.js'

type Test = (member: Member) => boolean

const answers = /* @__PURE__ */ new WeakMap<Schema, Map<Test, boolean>>()

/** Whether the class, or one that its rows may have at any depth, has such a member. The answer is kept for `test`. */
export function declares(root: Schema, test: Test): boolean {
  const known = answers.get(root) ?? new Map<Test, boolean>()
  if (!known.has(test)) {
    const schemas = new Set([root])
    for (const { relations } of schemas)
      for (const { targets } of relations) for (const each of targets) schemas.add(each)
    known.set(
      test,
      [...schemas].some(({ members }) => [...members.values()].some(test)),
    )
    answers.set(root, known)
  }
  return known.get(test) as boolean
}
