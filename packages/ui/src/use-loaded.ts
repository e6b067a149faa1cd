import { useEffect, useState } from 'react'

interface Loaded<Module> {
  module?: Module
  hasFailed?: boolean
}

/** Code that only some pages need. Unlike `lazy`, it asks for no Suspense, and a server renders nothing of it. */
export function useLoaded<Module>(load: (() => Promise<Module>) | undefined): Loaded<Module> {
  const [loaded, setLoaded] = useState<Loaded<Module>>({})
  useEffect(() => {
    load?.().then(
      (module) => setLoaded({ module }),
      () => setLoaded({ hasFailed: true }),
    )
  }, [load])
  return load ? loaded : {}
}
