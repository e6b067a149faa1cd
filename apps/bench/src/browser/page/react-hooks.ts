// React looks for both of these globals as it loads, so this module must be imported before it.

/** The parts of React's tree that its DevTools read. */
interface Fiber {
  tag: number
  flags: number
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
}

/** Function, class, `forwardRef` and `memo` components. */
const COMPONENT_TAGS = [0, 1, 11, 15]
const PERFORMED_WORK = 1

/** The tasks that React's scheduler has put off. Run from here, they are timed with no frame between them. */
export const deferredTasks: (() => void)[] = []

let renders: number | undefined

function rendersUnder(fiber: Fiber): number {
  let count = COMPONENT_TAGS.includes(fiber.tag) ? fiber.flags & PERFORMED_WORK : 0
  // A subtree that was skipped still has the flags of an earlier render.
  if (fiber.child === fiber.alternate?.child) return count
  for (let child = fiber.child; child; child = child.sibling) count += rendersUnder(child)
  return count
}

Object.assign(globalThis, {
  setImmediate: (task: () => void) => deferredTasks.push(task),
  __REACT_DEVTOOLS_GLOBAL_HOOK__: {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot(_: number, root: { current: Fiber }): void {
      if (renders !== undefined) renders += rendersUnder(root.current)
    },
  },
})

/** How many components render during `work`, the library's own included. */
export async function countRenders(work: () => Promise<unknown>): Promise<number> {
  renders = 0
  await work()
  const count = renders
  renders = undefined
  return count
}
