import { vi } from 'vitest'

// Unit tests share a process, since starting one and loading jsdom takes longer than most files do.
// Each file still gets its own copy of our modules, so that no warning or fixture carries over.
vi.resetModules()
