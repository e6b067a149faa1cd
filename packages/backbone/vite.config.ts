import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))
const licence = (folder: string): string => readFileSync(path(`${folder}/LICENSE`), 'utf8').trim()

// The build for a script tag or Sprockets: one file, with the core and MobX in it.
export default defineConfig({
  logLevel: 'warn',
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: { alias: { nestform: path('../core/src/index.ts') } },
  build: {
    target: 'es2020',
    emptyOutDir: false,
    lib: { entry: path('src/global.ts'), formats: ['iife'], name: 'Nestform', fileName: () => 'nestform-backbone.js' },
    rolldownOptions: {
      output: {
        // Messages name a class.
        keepNames: true,
        postBanner: `/*! nestform\n\n${licence('../..')}\n\nMobX\n\n${licence('../../node_modules/mobx')}\n*/`,
      },
    },
  },
})
