import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

// Vite would otherwise leave this at 'development', and the bundles would follow.
process.env.NODE_ENV = 'production'

// Node 20 cannot run TypeScript by itself.
await runnerImport(fileURLToPath(new URL('src/main.ts', import.meta.url)))
