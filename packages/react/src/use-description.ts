import { type Description, descriptionOf, type FieldName, type Model } from 'nestform'
import { useCallback } from 'react'
import { useWatch } from './use-watch.js'

/**
 * The label, hint, choices and permissions of a field or a relation. The component renders again when they change.
 * @example const { label, choices, isReadonly } = useDescription(product, 'status')
 */
export function useDescription<Row extends Model>(model: Row, name: FieldName<Row>): Description {
  return useWatch(useCallback(() => descriptionOf(model, name), [model, name]))
}
