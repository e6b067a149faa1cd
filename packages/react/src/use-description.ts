import { type Description, descriptionOf, type FieldName, type Model } from 'nestform'
import { useMemo } from 'react'
import { sameContent } from './same-content.js'
import { useSnapshot, Watch } from './watch.js'

/** Every input has one, so it goes without what `useWatch` does for inline selectors and for collections. */
class DescriptionWatch<Row extends Model> extends Watch<Description> {
  constructor(
    private readonly model: Row,
    private readonly name: FieldName<Row>,
  ) {
    super()
  }

  protected read(): Description {
    return descriptionOf(this.model, this.name)
  }

  protected isSame(current: Description, next: Description): boolean {
    return sameContent(current, next)
  }
}

/**
 * The label, hint, choices and permissions of a field or a relation. The component renders again when they change.
 * @example const { label, choices, isReadonly } = useDescription(product, 'status')
 */
export function useDescription<Row extends Model>(model: Row, name: FieldName<Row>): Description {
  return useSnapshot(useMemo(() => new DescriptionWatch(model, name), [model, name]))
}
