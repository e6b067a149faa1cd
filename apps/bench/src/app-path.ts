import { fileURLToPath } from 'node:url'

export const appPath = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url))
