import type { Model, ServerValidationOptions } from 'nestform'
import { useServerValidation } from 'nestform/react'

/** A check that fails shows nothing: the save will tell. */
export function Live({ model, options }: { model: Model; options: ServerValidationOptions | undefined }): undefined {
  useServerValidation(model, options)
}
