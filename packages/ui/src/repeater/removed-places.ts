import type { Collection, Model } from 'nestform'

// `restore` puts a row where the server has it. A person who has moved it and then removed it expects it where it was.

/** Each list's order on screen at its last removal, with the rows that were removed before in their places. */
const orders = /* @__PURE__ */ new WeakMap<object, Model[]>()

/** Call it before a row is removed. */
export function noteOrder(rows: Collection<Model>): void {
  const [shown, removed] = [new Set(rows), new Set(rows.removed)]
  const followers = new Map<Model | undefined, Model[]>()
  let last: Model | undefined
  for (const row of orders.get(rows) ?? []) {
    if (shown.has(row)) last = row
    else if (removed.has(row)) followers.set(last, [...(followers.get(last) ?? []), row])
  }
  const after = (row?: Model): Model[] => followers.get(row) ?? []
  orders.set(rows, [...after(), ...[...shown].flatMap((row) => [row, ...after(row)])])
}

/** The place after the nearest row that came before it and is still there. */
export function rememberedPlace(rows: Collection<Model>, row: Model): number | undefined {
  const order = orders.get(rows) ?? []
  const index = order.indexOf(row)
  if (index < 0) return undefined
  const shown = new Set(rows)
  const before = order.slice(0, index).findLast((each) => shown.has(each))
  return before ? rows.indexOf(before) + 1 : 0
}
