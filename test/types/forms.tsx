import { type FieldInput, type FieldName, type FieldNameOf, type FieldValue, field, hasMany, Model } from 'nestform'
import { Field, type FieldHandle, type FieldProps, useField, useNestedForm } from 'nestform/react'
import { exactly } from './exactly.js'

class Option extends Model.define({ label: field.string() }) {}

class Question extends Model.define({
  kind: field.enum(['text', 'choice']),
  isMandatory: field.boolean(),
  dueOn: field.date(),
  get hint() {
    return field.string({
      required: (question: Question) => question.isMandatory,
      validate: (hint, question: Question) => hint === question.kind && 'repeats the kind',
    })
  },
  get options() {
    return hasMany(() => Option, { when: (question: Question) => question.kind === 'choice' })
  },
  get typo() {
    // @ts-expect-error
    return field.string({ when: (question: Question) => question.knid === 'choice' })
  },
  unchecked: field.string({ when: (question) => question.kind === 'text' && question.get('dueOn') }),
}) {}

exactly<string | null>()(new Question().hint)

function Checkbox<Row extends Model>({ of, name }: { of: Row; name: FieldNameOf<Row, boolean> }) {
  const { value, setValue, focusRef } = useField(of, name)
  exactly<boolean | null>()(value)
  // @ts-expect-error
  setValue(new Date())
  return <input type="checkbox" ref={focusRef} checked={!!value} onChange={() => setValue(!value)} />
}

function DateInput<Row extends Model>({ of, name }: { of: Row; name: FieldNameOf<Row, string> }) {
  return (
    <Field of={of} name={name}>
      {({ value }) => value?.slice(0, 4)}
    </Field>
  )
}

function AnyInput<Row extends Model, Name extends keyof Row['~shape'] & string>(props: FieldProps<Row, Name>) {
  return props.children(useField(props.of, props.name))
}

export function Wizard() {
  const form = useNestedForm(Question, { onInvalid: ([first]) => first?.path })
  const question = form.model
  form.validate(['kind', 'options'])
  // @ts-expect-error
  form.validate('knid')
  form.focus(question.options.build(), 'label')
  // @ts-expect-error
  form.focus(question.options.build(), 'kind')
  useField(question, 'kind').inputProps.onChange('text')
  return (
    <>
      <Checkbox of={question} name="isMandatory" />
      {/* @ts-expect-error */}
      <Checkbox of={question} name="hint" />
      <DateInput of={question} name="dueOn" />
      {/* @ts-expect-error */}
      <DateInput of={question} name="options" />
      <AnyInput of={question} name="hint">
        {({ value }) => exactly<string | null>()(value) as never}
      </AnyInput>
    </>
  )
}

export function useAnyField<Row extends Model, Name extends FieldName<Row>>(
  model: Row,
  name: Name,
): FieldHandle<FieldValue<Row, Name>, FieldInput<Row, Name>> {
  return useField(model, name)
}
