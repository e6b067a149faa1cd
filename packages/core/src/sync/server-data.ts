import { isPlain } from '../schema/json.js'
import { fail } from '../schema/problems.js'
import { memberOf } from '../schema/schema.js'
import { load, reading } from '../tree/load.js'
import { Node } from '../tree/node.js'

/** Reads server data into a tree of its own, so that data of the wrong shape throws before anything has changed. */
export function readServerData(node: Node, body: unknown): Node {
  const { schema, server } = node
  let json = isPlain(body) && server?.unwrap ? server.unwrap(body) : body
  const { name } = schema.options
  if (name && isPlain(json) && isPlain(json[name]) && !memberOf(schema, name) && !('id' in json || '_id' in json))
    json = json[name]
  const theirs = new Node(schema)
  // With an owner, it skips the same inverse relation and flag as the node that it stands for.
  theirs.owner = node.owner
  load(theirs, json, reading(node, 'server'))
  theirs.owner = undefined
  if (!node.isNew && !theirs.isNew && String(node.id) !== String(theirs.id)) {
    fail(`${node.label} has id ${node.id}, but the data has id ${theirs.id}. Make a new model for another record.`)
  }
  return theirs
}
