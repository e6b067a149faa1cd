import type { ChildProcess } from 'node:child_process'

export function stopperOf(child: ChildProcess, options?: { isGroup?: boolean; timeout?: number }): () => Promise<void>
