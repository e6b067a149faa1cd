import type { ErrorEntry } from 'nestform'
import { Form, Input, Inputs, Repeater, useForm } from 'nestform/ui'
import { type ReactNode, useState } from 'react'
import { idInAddress, putInAddress } from '../address.ts'
import { Toolbar } from '../parts/toolbar.tsx'
import { type Question, Survey } from './models.ts'

const STEPS = [
  { title: 'Details', names: ['title', 'introduction'] },
  { title: 'Questions', names: ['sections'] },
  { title: 'Publish', names: ['published', 'closesOn'] },
] as const

const HINT = 'The server refuses a title with “spam” in it. Save one from a later step.'

const stepOf = ({ path }: ErrorEntry): number =>
  STEPS.findIndex(({ names }) => names.some((name) => path.startsWith(name)))

export function SurveyBuilder(): ReactNode {
  const [step, setStep] = useState(0)

  /** Opens the first step that has one of these errors, be it ours or the server's. The focus follows. */
  function show(errors: readonly ErrorEntry[]): void {
    const steps = errors.map(stepOf).filter((index) => index >= 0)
    if (steps.length) setStep(Math.min(...steps))
  }

  return (
    <Form
      of={Survey}
      recordId={idInAddress('survey')}
      onSaved={(survey) => putInAddress('survey', survey)}
      onInvalid={show}
      className="narrow"
      draft
      history
    >
      {(survey) => (
        <>
          <Toolbar title="Build a survey" newTitle="New survey" onFollow={(error) => show([error])} />
          <Steps step={step} onStep={setStep}>
            {step === 0 && (
              <div className="card">
                <Input of={survey} name="title" hint={HINT} className="headline" />
                <Input of={survey} name="introduction" />
              </div>
            )}
            {step === 1 && <Sections survey={survey} />}
            {step === 2 && (
              <div className="card">
                <Inputs of={survey} only={STEPS[2].names} />
              </div>
            )}
          </Steps>
        </>
      )}
    </Form>
  )
}

function Steps({
  step,
  onStep,
  children,
}: {
  step: number
  onStep(step: number): void
  children: ReactNode
}): ReactNode {
  const { errors, validate } = useForm<Survey>()
  const invalidSteps = errors.map(stepOf)
  const isLast = step === STEPS.length - 1

  async function goTo(target: number): Promise<void> {
    if (await validate(STEPS.slice(step, target).flatMap(({ names }) => names))) onStep(target)
  }

  return (
    <>
      <nav className="steps" aria-label="Steps">
        {STEPS.map(({ title }, index) => (
          <button
            key={title}
            type="button"
            className="nf-button"
            aria-current={index === step && 'step'}
            onClick={() => goTo(index)}
          >
            {title} {index !== step && invalidSteps.includes(index) && <small>has errors</small>}
          </button>
        ))}
      </nav>
      {children}
      <button
        type="button"
        className="nf-button next"
        // Not type="submit": the click that opens the last step would then submit as well.
        onClick={({ currentTarget }) => (isLast ? currentTarget.form?.requestSubmit() : goTo(step + 1))}
      >
        {isLast ? 'Finish' : 'Next'}
      </button>
    </>
  )
}

/** A question moves between the sections' lists because `questions` has a `foreignKey`. */
function Sections({ survey }: { survey: Survey }): ReactNode {
  return (
    <Repeater of={survey} name="sections" hideLabel without={['duplicate']} className="compact sections">
      {(section, index) => (
        <>
          <Input of={section} name="title" {...unlabelled('Section', index + 1)} className="headline" />
          <Repeater of={section} name="questions" hideLabel>
            {(question, at) => <QuestionFields question={question} number={`${index + 1}.${at + 1}`} />}
          </Repeater>
        </>
      )}
    </Repeater>
  )
}

/** `stars` and `options` are drawn only while their `when` holds. */
function QuestionFields({ question, number }: { question: Question; number: string }): ReactNode {
  return (
    <>
      <div className="line">
        <Input of={question} name="title" {...unlabelled('Question', number)} />
        <Input of={question} name="kind" label={`Kind of question ${number}`} hideLabel />
      </div>
      <Input of={question} name="stars" inputMode="numeric" className="stars" />
      <Repeater of={question} name="options" hideLabel without={['duplicate']} className="options">
        {(option, index) => <Input of={option} name="label" {...unlabelled('Option', `${number}.${index + 1}`)} />}
      </Repeater>
    </>
  )
}

function unlabelled(noun: string, number: number | string): { label: string; hideLabel: true; placeholder: string } {
  return { label: `${noun} ${number}`, hideLabel: true, placeholder: noun }
}
