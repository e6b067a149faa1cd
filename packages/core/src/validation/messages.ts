import type { Message } from '../schema/options.js'
import { CastError } from '../schema/value-type.js'
import type { Node } from '../tree/node.js'
import { descriptionAround, nearest, settingOf } from '../tree/surroundings.js'

/** The text for `code` from the nearest class that replaces it, or else from the server's description, or `fallback`. */
export function messageFor(node: Node, code: string, fallback: string, count = 0): string {
  const among = (messages: Record<string, Message> = {}): Message | undefined =>
    (Object.hasOwn(messages, code) && messages[code]) || undefined
  const message =
    nearest(node, (each) => among(each.schema.options.messages)) ?? among(descriptionAround(node)?.messages)
  if (!message) return fallback
  if (typeof message === 'function') return message(count)
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(settingOf(node, 'locale')).select(count)] ?? message.other)
  return text.replaceAll('%{count}', String(count))
}

/** Whether a message may be the app's code, which may read its language from a store. */
export function hasMessageFunctions(node: Node): boolean {
  const hasOne = ({ schema }: Node): boolean =>
    Object.values(schema.options.messages ?? {}).some((message) => typeof message === 'function')
  return !!nearest(node, (each) => hasOne(each) || undefined)
}

export function blankMessage(node: Node): string {
  return messageFor(node, 'blank', "can't be blank")
}

export function castMessage(node: Node, problem: Error): string {
  if (!(problem instanceof CastError)) return problem.message
  const { code, broaderCode, message, count } = problem
  return messageFor(node, code, broaderCode ? messageFor(node, broaderCode, message) : message, count)
}
