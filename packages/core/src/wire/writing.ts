import type { Server } from '../schema/options.js'
import { failVisibly } from '../schema/problems.js'
import type { Member, Relation } from '../schema/schema.js'
import type { List, Node } from '../tree/node.js'
import type { Placement } from './moved-rows.js'
import { wireName } from './rails.js'
import type { SentRow } from './sent-rows.js'
import type { WritePlan } from './write-plan.js'

export interface PayloadOptions {
  changedOnly?: boolean | undefined
  /** Leaves out unchanged values that form data would alter. */
  multipart?: boolean
  /** Leaves out the values of untouched rows, for a payload that is only there to count rows by. */
  outline?: boolean
}

/** One payload being written. */
export interface Writing extends PayloadOptions {
  server: Server
  /** The model that is being written. */
  top: Node
  /** The shared records that have been written away from their place. */
  shared: Set<Node>
  /** The rows that have an id and that the server has not listed: the client made it, or gave it to another class. */
  unstored: Set<Node>
  found: Found
  plans: WritePlan[]
  /** Rows hold lists and lists hold rows, so the writers of lists are handed the writer of rows. */
  writeRow(node: Node, list: List, placement: Placement, at: Writing): SentRow
}

/** What writing a payload comes across. */
export interface Found {
  hasFile: boolean
  /** The first field whose input could not be cast. */
  uncast?: string
  /** Whether any part of it leaves unchanged values out. */
  changedOnly?: boolean | undefined
  /** The first row whose move or removal must wait for another request. */
  postponed?: Node
}

/** For a list that the server would replace with what it is sent. */
export function expectLoaded(list: List, isLoaded = list.isKnown): void {
  if (list.node.isNew || isLoaded) return
  failVisibly(
    `${list.label} was not loaded, and sending part of it would drop the rest. Load it with merge() or reload().`,
  )
}

export function withhold(row: SentRow, { name }: Member): void {
  row.withheld = [...(row.withheld ?? []), name]
}

export function needsSending(row: SentRow): boolean {
  return row.isChanged || !!row.hasLinks
}

export function nest(parent: SentRow, relation: Relation, json: unknown, rows: SentRow[], { server }: Writing): void {
  parent.json[wireName(relation, server) + server.nestedSuffix] = json
  parent.isChanged ||= rows.some((row) => row.isChanged)
  parent.hasLinks ||= rows.some((row) => row.hasLinks)
}
