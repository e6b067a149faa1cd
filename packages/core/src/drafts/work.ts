import type { Model } from '../model.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { isGone, isInDoubt, isSendingChanges } from '../sync/outbox/status.js'
import { isDirty, isHidden } from '../tree/conditions.js'
import type { Node } from '../tree/node.js'
import { type FieldFiles, type LeftOutFile, missingFiles, pickedFiles } from './left-out-files.js'
import { savesOf } from './saves.js'

/** What a record has that is worth a draft. */
export class Work {
  /** How many saves had succeeded when the first one after the last edit began. Until one begins, it is infinite. */
  private savesBefore = 0

  constructor(private readonly node: Node) {}

  get exists(): boolean {
    return this.hasEdits || (missingFiles(this.node).length > 0 && !isGone(this.node))
  }

  get hasEdits(): boolean {
    const { node } = this
    return !isGone(node) && (isDirty(node) || isInDoubt(node) || isSendingChanges(node) || this.hasHiddenEdits)
  }

  get leftOutFiles(): LeftOutFile[] {
    const listed = (files: FieldFiles[], isMissing: boolean): LeftOutFile[] =>
      files.flatMap(({ node, field, names }) =>
        isHidden(node, field) ? [] : names.map((name) => ({ model: node.model as Model, field, name, isMissing })),
      )
    return this.exists ? [...listed(missingFiles(this.node), true), ...listed(pickedFiles(this.node), false)] : []
  }

  noteEdit(): void {
    if (this.savesBefore === Infinity) return
    this.savesBefore = Infinity
    outboxOf(this.node).onNextAttempt.push(() => {
      this.savesBefore = savesOf(this.node)
    })
  }

  /** No save sends a hidden edit. But the person who saves has finished with it, and expects no draft afterwards. */
  private get hasHiddenEdits(): boolean {
    return this.node.dirty && savesOf(this.node) <= this.savesBefore
  }
}
