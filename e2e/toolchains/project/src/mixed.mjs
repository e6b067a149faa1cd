// Prints the entries whose exports are the same objects, whether imported or required.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
for (const specifier of process.argv.slice(2)) {
  const required = require(specifier)
  const imported = Object.entries(await import(specifier))
  if (imported.every(([name, value]) => required[name] === value)) console.log(specifier)
}
