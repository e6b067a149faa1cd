// 'nestform/field' where the core is one file. Bundling it would make a second copy of the types, whose errors the
// core would not know for its own. So these files only pass on what 'nestform' has.
import { writeFile } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { browserModuleFile, FIELD_ENTRY, inRoot, MODES } from './entries.mjs'

/** Call when the core has been compiled. */
export async function writeFieldEntry() {
  const { specifier, folder, name } = FIELD_ENTRY
  const types = Object.keys(await import(pathToFileURL(inRoot(`${folder}/dist/${name}.js`)).href))
  await writeFile(inRoot(`${folder}/dist/${name}.cjs`), commonJS(types))
  for (const mode of MODES) await writeFile(browserModuleFile(specifier, mode), browserModule(types))
}

function commonJS(types) {
  return `'use strict'
const { field } = require('./index.cjs')
Object.defineProperty(exports, '__esModule', { value: true })
${types.map((type) => `exports.${type} = field.${type}\n`).join('')}`
}

/** No variable may be named `enum`, but an export may. */
function browserModule(types) {
  return `import { field } from 'nestform'
const { ${types.map((type) => `${type}: ${type}Type`).join(', ')} } = field
export { ${types.map((type) => `${type}Type as ${type}`).join(', ')} }
`
}
