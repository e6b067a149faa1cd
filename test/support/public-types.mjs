// Writes the public types of each entry to test/public-types, so that a change to them shows in a diff.
// It reads the declarations of the last build. Comments, private members and the names of files are left out.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseAst } from 'rolldown/parseAst'
import { ENTRIES, inRoot } from '../../scripts/entries.mjs'

export const reportFile = ({ folder }) => inRoot(`test/public-types/${basename(folder)}.txt`)

/** What an entry exports, and then the types that those refer to, each in the order of their names. */
export function reportOf({ specifier, folder }, root = inRoot('')) {
  const exported = exportsOf(moduleAt(resolve(root, folder, 'dist/index.d.ts')))
  const reached = new Set(exported.map(({ target }) => target))
  // A Set's loop also visits what is added during it.
  for (const target of reached) for (const other of referencesOf(target)) reached.add(other)
  for (const { target } of exported) reached.delete(target)
  const imported = [...reached].filter(({ from }) => from)
  const unexported = [...reached].filter(({ from }) => !from)
  return [
    `// The public types of '${specifier}'. Written by \`npm run types:report\`.`,
    imported.length ? [...new Set(imported.map(textOf))].sort().join('\n') : [],
    sorted(exported.map((each) => [each.name, exportText(each)])),
    unexported.length ? '// Not exported, but referred to above.' : [],
    sorted(unexported.map((target) => [target.name, textOf(target)])),
  ]
    .flat()
    .join('\n\n')
    .concat('\n')
}

/** By code unit, since a locale's order differs between machines. Two files may each have a type of one name. */
function sorted(namesAndTexts) {
  return namesAndTexts
    .map(([name, text]) => `${name.toLowerCase()}\0${text}`)
    .sort()
    .map((line) => line.split('\0')[1])
}

const modules = new Map()

/** A file's own declarations by name, and for each name that it imports or exports, where that is from. */
function moduleAt(path) {
  if (modules.has(path)) return modules.get(path)
  const source = readFileSync(path, 'utf8')
  const module = { path, source, declared: new Map(), imports: new Map(), exports: new Map() }
  modules.set(path, module)
  for (const statement of parseAst(source, { lang: 'dts' }, path).body) readStatement(module, statement)
  return module
}

function readStatement(module, statement) {
  const { type, specifiers, exported } = statement
  const from = statement.source?.value
  if (type === 'ImportDeclaration') {
    for (const { type, local, imported } of specifiers) {
      module.imports.set(local.name, { from, name: imported?.name ?? (type.includes('Default') ? 'default' : '*') })
    }
  } else if (type === 'ExportAllDeclaration' && exported) module.exports.set(exported.name, { from, name: '*' })
  else if (type === 'ExportNamedDeclaration' && !statement.declaration) {
    for (const { local, exported, exportKind } of specifiers) {
      const isTypeOnly = [statement.exportKind, exportKind].includes('type')
      module.exports.set(exported.name, { from, name: local.name, isTypeOnly })
    }
  } else {
    const node = statement.declaration ?? statement
    const name = (node.declarations?.length === 1 ? node.declarations[0] : node).id?.name
    if (!name || node.kind === 'global')
      throw new Error(`${module.path} has a ${node.type} that the report cannot show.`)
    // Overloads, and a class with an interface of its name, are several statements.
    if (!module.declared.has(name)) module.declared.set(name, { module, name, nodes: [] })
    module.declared.get(name).nodes.push(node)
    if (node !== statement) module.exports.set(name, { name })
  }
}

/** Follows a name to its declaration, or to the package that has it. A global one gives `undefined`. */
function follow(module, { from, name }) {
  if (!from) {
    const link = module.imports.get(name)
    return link ? follow(module, link) : module.declared.get(name)
  }
  if (!from.startsWith('.')) return { from, name }
  const other = moduleAt(resolve(dirname(module.path), from.replace(/\.js$/, '.d.ts')))
  if (name === '*') return { namespace: other }
  // With no link, it is marked @internal.
  return other.exports.has(name) ? follow(other, other.exports.get(name)) : undefined
}

function exportsOf(module, prefix = '') {
  return [...module.exports].flatMap(([name, link]) => {
    const target = follow(module, link)
    if (target.namespace) return exportsOf(target.namespace, `${prefix}${name}.`)
    return { name: prefix + name, target, isTypeOnly: link.isTypeOnly }
  })
}

const isPrivate = (node) => node.accessibility === 'private' && node.kind !== 'constructor'

/** A node and all that is in it. Private members are listed, but not entered. */
function partsOf(node) {
  if (!node || typeof node !== 'object') return []
  return [node, ...(isPrivate(node) ? [] : Object.values(node).flatMap(partsOf))]
}

function referencesOf({ module, nodes = [] }) {
  return nodes.flatMap(partsOf).flatMap((node) => {
    const from = node.type === 'TSImportType' ? node.source.value : undefined
    let head = node.qualifier ?? node.typeName ?? node.exprName ?? node.superClass ?? node.expression
    if (node.computed && node.key) head = node.key
    while (head?.left ?? head?.object) head = head.left ?? head.object
    const target = head?.name && follow(module, { from, name: head.name })
    if (!target) return []
    return target.namespace ? exportsOf(target.namespace).map((each) => each.target) : target
  })
}

function textOf({ module, nodes, from, name }) {
  if (from) return `import { ${name} } from '${from}'`
  return nodes.map((node) => statementText(module.source, node)).join('\n')
}

function statementText(source, statement) {
  let text = source.slice(statement.start, statement.end)
  const cuts = partsOf(statement).flatMap((node) => {
    if (isPrivate(node)) return [[node.start, node.end]]
    return node.type === 'TSImportType' && node.qualifier ? [[node.start, node.qualifier.start]] : []
  })
  for (const [start, end] of cuts.sort(([a], [b]) => b - a)) {
    text = text.slice(0, start - statement.start) + text.slice(end - statement.start)
  }
  return text
    .replace(/^\s*\/\*[\s\S]*?\*\/| \/\*\*[\s\S]*?\*\//gm, '')
    .replace(/^declare /, '')
    .replace(/\n\s*(?=\n)/g, '')
}

function exportText({ name, target, isTypeOnly }) {
  const isValue = target.nodes?.some(({ type }) => !/^TS(Interface|TypeAlias)/.test(type))
  const notes = [name !== target.name && `as ${name}`, isValue && isTypeOnly && 'as a type only'].filter(Boolean)
  const text = textOf(target).replace(/^import |^(?=\w)/gm, 'export ')
  return notes.length ? `// Exported ${notes.join(', ')}\n${text}` : text
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(inRoot('test/public-types'), { recursive: true })
  for (const entry of ENTRIES) writeFileSync(reportFile(entry), reportOf(entry))
}
