// Keeps the text of programmers' mistakes out of production, while the source has plain calls of `fail`.
import { parseAst } from 'rolldown/parseAst'

/** The functions whose last argument is such a text. Each throws with a general sentence when it is empty. */
const FAILURES = ['fail', 'failAt']

// It has no line break, so that the lines of a source map stay true.
const GUARD = "process.env.NODE_ENV === 'production' ? '' : "

/** Puts each message behind a test that an app's bundler decides. The file's name says which language it is in. */
export function guardMessages(code, file) {
  if (!FAILURES.some((name) => code.includes(name))) return code
  const program = parseAst(code, { lang: file.match(/\.(tsx?)$/)?.[1] ?? 'js' }, file)
  const names = importedFailures(program)
  const starts = nodesIn(program)
    .filter(({ type, callee }) => type === 'CallExpression' && names.includes(callee.name))
    .map((call) => call.arguments.at(-1).start)
    .sort((a, b) => a - b)
  return [0, ...starts].map((start, index) => code.slice(start, starts[index])).join(GUARD)
}

/** The same as a step of Rolldown. */
export const messageGuard = {
  name: 'guard-messages',
  transform: {
    filter: { id: { include: /\.tsx?$/ } },
    handler: (code, file) => ({ code: guardMessages(code, file), map: null }),
  },
}

/** A function of the same name that a file has for itself is another one. */
function importedFailures({ body }) {
  return body
    .filter(({ type, source }) => type === 'ImportDeclaration' && source.value.startsWith('.'))
    .flatMap(({ specifiers }) => specifiers)
    .filter(({ imported }) => FAILURES.includes(imported?.name))
    .map(({ local }) => local.name)
}

function nodesIn(node) {
  return node && typeof node === 'object' ? [node, ...Object.values(node).flatMap(nodesIn)] : []
}
