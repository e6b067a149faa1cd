import type { ReactNode } from 'react'
import { useFieldArray, useForm } from 'react-hook-form'
import { data, required, save } from './data.js'

export function PostForm(): ReactNode {
  const { control, register, handleSubmit, formState } = useForm({ defaultValues: data })
  const { fields, append } = useFieldArray({ control, name: 'comments' })
  return (
    <form onSubmit={handleSubmit(save)}>
      <input {...register('title')} />
      {fields.map(({ id }, index) => (
        <label key={id}>
          Comment <input {...register(`comments.${index}.body`, { validate: required })} />
          <span>{formState.errors.comments?.[index]?.body?.message}</span>
        </label>
      ))}
      <button type="button" onClick={() => append({ body: '' })}>
        Add a comment
      </button>
      <button type="submit">Save</button>
    </form>
  )
}
