import { onNewProps, propsOf } from './react-props.js'

const followed = /* @__PURE__ */ new WeakSet<HTMLSelectElement>()

/** A select shows its first option where none has its value, and Save would not send that one. This shows none. */
export function showOwnValue(select: HTMLSelectElement): void {
  const { value } = propsOf(select)
  if (value == null || select.multiple) return
  const wanted = String(value)
  if (select.value !== wanted) select.value = wanted
  const Observer = select.ownerDocument.defaultView?.MutationObserver
  if (followed.has(select) || !Observer) return
  followed.add(select)
  // React picks the first again whenever it updates the select, and the browser whenever its options change.
  // Another component than the field's may cause either.
  const show = (): void => showOwnValue(select)
  onNewProps(select, show)
  new Observer(show).observe(select, {
    childList: true,
    characterData: true,
    attributeFilter: ['value'],
    subtree: true,
  })
}
