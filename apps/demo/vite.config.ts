import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { API_PATHS } from './server/handler.ts'
import { embeddedApi } from './server/vite-plugin.ts'

// With API_URL, requests go to that server. Without it, to the embedded API, which keeps its data in DATA_FILE.
export default defineConfig(() => {
  const { API_URL, DATA_FILE = fileURLToPath(new URL('.data/blog.json', import.meta.url)), PORT } = process.env
  return {
    plugins: [react(), !API_URL && embeddedApi(DATA_FILE)],
    server: { host: '127.0.0.1', port: Number(PORT || 5173), proxy: API_URL ? { [API_PATHS]: API_URL } : undefined },
  }
})
