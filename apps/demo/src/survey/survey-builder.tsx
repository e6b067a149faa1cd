import * as dnd from '@dnd-kit/core'
import { sortableKeyboardCoordinates, useSortable } from '@dnd-kit/sortable'
import type { Collection, ErrorEntry, FieldName, Model } from 'nestform'
import { type NestedForm, Rows, useField, useNestedForm, useRows } from 'nestform/react'
import { type ReactNode, useState } from 'react'
import { IconButton } from '../parts/icon-button.tsx'
import { Input } from '../parts/input.tsx'
import { SaveProblems } from '../parts/save-problems.tsx'
import { Toolbar } from '../parts/toolbar.tsx'
import type { Question, Section, Survey } from './models.ts'

const STEPS = [
  { title: 'Details', names: ['title', 'introduction'] },
  { title: 'Questions', names: ['sections'] },
  { title: 'Publish', names: ['published', 'closesOn'] },
] as const

const stepOf = ({ path }: ErrorEntry): number =>
  STEPS.findIndex(({ names }) => names.some((name) => path.startsWith(name)))

type Focus = NestedForm<Survey>['focus']

export function SurveyBuilder({ survey }: { survey: Survey }): ReactNode {
  const [step, setStep] = useState(0)
  const form = useNestedForm(survey, {
    // Opens the first step that has an error, be it ours or the server's. The focus follows.
    onInvalid(errors) {
      const steps = errors.map(stepOf).filter((index) => index >= 0)
      if (steps.length) setStep(Math.min(...steps))
    },
  })
  const invalidSteps = form.errors.map(stepOf)
  const withoutInput = form.otherErrors.filter((error) => [step, -1].includes(stepOf(error)))
  const isLast = step === STEPS.length - 1

  async function goTo(target: number): Promise<void> {
    const passed = STEPS.slice(step, target).flatMap(({ names }) => names)
    if (await form.validate(passed)) setStep(target)
  }

  return (
    <form {...form.formProps} className="survey">
      <Toolbar title="Build a survey" form={form} />
      <SaveProblems form={form} noun="survey" errors={withoutInput} />
      <nav className="steps" aria-label="Steps">
        {STEPS.map(({ title }, index) => (
          <button key={title} type="button" aria-current={index === step && 'step'} onClick={() => goTo(index)}>
            {title} {index !== step && invalidSteps.includes(index) && <span className="badge danger">has errors</span>}
          </button>
        ))}
      </nav>
      {step === 0 && (
        <div className="card">
          <Input of={survey} name="title" label="Title" className="headline" />
          <Input of={survey} name="introduction" label="Introduction" as="textarea" className="story" />
          <p className="hint">The server refuses a title with “spam” in it. Save one from a later step.</p>
        </div>
      )}
      {step === 1 && <Sections survey={survey} focus={form.focus} />}
      {step === 2 && (
        <div className="card">
          <Input of={survey} name="published" label="Published" type="checkbox" />
          <Input of={survey} name="closesOn" label="Closes on" type="date" />
        </div>
      )}
      <button type="button" className="next" onClick={isLast ? form.submit : () => goTo(step + 1)}>
        {isLast ? 'Finish' : 'Next'}
      </button>
    </form>
  )
}

function Sections({ survey, focus }: { survey: Survey; focus: Focus }): ReactNode {
  const { sections } = survey
  return (
    <DragArea>
      <div className="cards">
        <Rows of={sections}>
          {(section, index) => (
            <section className="card">
              <div className="line">
                <Input
                  of={section}
                  name="title"
                  label={`Section ${index + 1}`}
                  hideLabel
                  placeholder="Section"
                  className="headline"
                />
                <Remove row={section} from={survey} name="sections" label={`section ${index + 1}`} focus={focus} />
              </div>
              <Rows of={section.questions}>
                {(question, at) => (
                  <QuestionRow
                    question={question}
                    section={section}
                    index={at}
                    number={`${index + 1}.${at + 1}`}
                    focus={focus}
                  />
                )}
              </Rows>
              <SectionEnd section={section} number={index + 1} focus={focus} />
            </section>
          )}
        </Rows>
        <Add to={survey} name="sections" label="a section" onClick={() => focus(sections.build(), 'title')} />
      </div>
    </DragArea>
  )
}

interface QuestionProps {
  question: Question
  section: Section
  index: number
  number: string
  focus: Focus
}

function QuestionRow({ question, section, index, number, focus }: QuestionProps): ReactNode {
  const kind = useField(question, 'kind')
  const label = `question ${number}`
  const item = { id: question.cid, data: { questions: section.questions, index, label } satisfies Place }
  const { setNodeRef, attributes, listeners, isDragging, isOver } = useSortable(item)
  return (
    <div className="question" data-dragging={isDragging} data-over={isOver && !isDragging}>
      {/* dnd-kit measures only this line. Targets of one height keep the arrow keys from skipping any. */}
      <div className="line" ref={setNodeRef}>
        <IconButton icon="grip" label={`Move ${label}`} {...attributes} {...listeners} />
        <Input of={question} name="title" label={`Question ${number}`} hideLabel placeholder="Question" />
        <select aria-label={`Kind of ${label}`} {...kind.inputProps}>
          <option value="text">Text</option>
          <option value="choice">Choice</option>
          <option value="rating">Rating</option>
        </select>
        <Remove row={question} from={section} name="questions" label={label} focus={focus} />
      </div>
      {kind.value === 'rating' && <Input of={question} name="stars" label="Stars" inputMode="numeric" />}
      {kind.value === 'choice' && (
        <div className="options">
          <Rows of={question.options}>
            {(option, at) => (
              <div className="line">
                <Input of={option} name="label" label={`Option ${number}.${at + 1}`} hideLabel placeholder="Option" />
                <Remove
                  row={option}
                  from={question}
                  name="options"
                  label={`option ${number}.${at + 1}`}
                  focus={focus}
                />
              </div>
            )}
          </Rows>
          <Add
            to={question}
            name="options"
            label="an option"
            onClick={() => focus(question.options.build(), 'label')}
          />
        </div>
      )}
    </div>
  )
}

/** Takes a drop after the last question, and so in an empty section too. */
function SectionEnd({ section, number, focus }: { section: Section; number: number; focus: Focus }): ReactNode {
  const { questions } = section
  const data: Place = { questions, index: useRows(questions).length, label: `the end of section ${number}` }
  const { setNodeRef, isOver } = dnd.useDroppable({ id: section.cid, data })
  return (
    <div ref={setNodeRef} className="section-end" data-over={isOver}>
      <Add to={section} name="questions" label="a question" onClick={() => focus(questions.build(), 'title')} />
    </div>
  )
}

/** It stands for the list: it shows the list's own error, and takes the focus for it. */
function Add<Row extends Model>(props: { to: Row; name: FieldName<Row>; label: string; onClick(): void }): ReactNode {
  const { focusRef, error, errorProps } = useField(props.to, props.name)
  return (
    <div>
      <button
        ref={focusRef}
        type="button"
        className="link add"
        aria-describedby={errorProps.id}
        onClick={props.onClick}
      >
        Add {props.label}
      </button>
      <p {...errorProps} className="error">
        {error}
      </p>
    </div>
  )
}

function Remove<Row extends Model>(props: {
  row: Model
  from: Row
  name: FieldName<Row>
  label: string
  focus: Focus
}): ReactNode {
  const { row, from, name, label, focus } = props
  function remove(): void {
    const rows = from.get(name) as Collection<Model>
    rows.remove(row)
    // This button goes with its row, and would take the focus along.
    focus(from, name)
  }
  return <IconButton icon="remove" label={`Remove ${label}`} onClick={remove} />
}

/** Where a question is, and where one can be dropped. */
type Place = { questions: Collection<Question>; index: number; label: string }

// An undo can take a question away while it is held, and then it has no place.
const placeOf = (item: dnd.Active | dnd.Over | null): Place | undefined =>
  item?.data.current?.questions && item.data.current

const announcements: dnd.Announcements = {
  onDragStart: ({ active }) => `Picked up ${placeOf(active)?.label}.`,
  onDragOver: ({ over }) => (over ? `Over ${placeOf(over)?.label}.` : undefined),
  onDragEnd: ({ active, over }) => (placeOf(active) && over ? `Dropped at ${placeOf(over)?.label}.` : 'Not moved.'),
  onDragCancel: () => 'Not moved.',
}

// The lists change only on the drop, so a drag is one undo step.
function drop({ active, over }: dnd.DragEndEvent): void {
  const [from, to] = [placeOf(active), placeOf(over)]
  if (!from || !to) return
  if (from.questions === to.questions) to.questions.move(from.index, Math.min(to.index, to.questions.length - 1))
  else to.questions.insert(to.index, from.questions.at(from.index) as Question)
}

function DragArea({ children }: { children: ReactNode }): ReactNode {
  const sensors = dnd.useSensors(
    dnd.useSensor(dnd.PointerSensor),
    dnd.useSensor(dnd.KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates, scrollBehavior: 'auto' }),
  )
  return (
    <dnd.DndContext
      sensors={sensors}
      collisionDetection={dnd.closestCenter}
      accessibility={{ announcements }}
      onDragEnd={drop}
    >
      {children}
      <dnd.DragOverlay dropAnimation={null}>
        <Lifted />
      </dnd.DragOverlay>
    </dnd.DndContext>
  )
}

function Lifted(): ReactNode {
  const place = placeOf(dnd.useDndContext().active)
  return <div className="lifted">{place?.questions.at(place.index)?.title}</div>
}
