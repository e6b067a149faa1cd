// A file of its own, so that drafts load only on the pages that keep them.
export { useDraft } from 'nestform/react'
