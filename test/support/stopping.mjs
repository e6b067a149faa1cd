const STOP_TIMEOUT = 5_000

/**
 * Call it as soon as a process is spawned. The function that it returns asks the process to stop, kills it if it has
 * not within the timeout, and resolves once it has ended. Puma's graceful stop has no limit, and at times never ends.
 * With `isGroup`, for a `detached` process, the signals also reach those that it has started.
 */
export function stopperOf(child, { isGroup = false, timeout = STOP_TIMEOUT } = {}) {
  let hasEnded = false
  const closed = new Promise((resolve) => child.once('close', resolve)).then(() => {
    hasEnded = true
  })

  function send(signal) {
    // Its id may be another process's by now.
    if (hasEnded || !child.pid) return
    try {
      if (isGroup) process.kill(-child.pid, signal)
      else child.kill(signal)
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  }

  return async () => {
    send('SIGTERM')
    const timer = setTimeout(send, timeout, 'SIGKILL')
    await closed
    clearTimeout(timer)
  }
}
