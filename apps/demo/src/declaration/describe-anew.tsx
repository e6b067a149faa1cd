import { fullMessage, loadForm, type Model } from 'nestform'
import { useEffect, useRef, useState } from 'react'

interface DescribeAnewProps {
  record: Model
  /** The role and the language now, and when the record began to load. */
  asker: string
  firstAsker: string
}

/** Asks for the record's description again when the role or the language changes. What has been typed stays. */
export function DescribeAnew({ record, asker, firstAsker }: DescribeAnewProps) {
  const hasSwitched = useRef(false)
  const [failure, setFailure] = useState<Error>()

  useEffect(() => {
    setFailure(undefined)
    hasSwitched.current ||= asker !== firstAsker
    if (!hasSwitched.current) return
    const controller = new AbortController()
    const { signal } = controller
    describe(record, signal).catch((error: Error) => signal.aborted || setFailure(error))
    return () => controller.abort()
  }, [record, asker, firstAsker])

  return (
    failure && (
      <p role="alert" className="nf-notice" data-tone="danger">
        {fullMessage(failure, record)}
      </p>
    )
  )
}

async function describe(record: Model, signal: AbortSignal): Promise<void> {
  if (!record.isNew) return void (await record.reload({ signal }))
  // A new record has nothing to reload, so it takes the description of a blank one.
  const blank = await loadForm(record.constructor as new () => Model, null, { signal })
  record.merge({ _form: blank.get('_form') })
}
