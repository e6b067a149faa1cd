// Models, their rows, and their inputs

export { FieldBinding, type FieldState } from './binding.js'
export { type ChangeSource, type ModelChange, onChange } from './changes.js'
export { Collection } from './collection.js'
export type { FieldInput, FieldName, FieldNameOf, FieldValue } from './field-types.js'
export { type JSONOptions, Model } from './model.js'
export type { ModelData } from './model-data.js'

// schema/: what a class declares

export type { DateTimeOptions, DecimalOptions } from './schema/fields.js'
export * as field from './schema/fields.js'
export type { Attachment, StoredFile } from './schema/files.js'
export type { Json } from './schema/json.js'
export type {
  Choice,
  ChoiceList,
  ChoiceSearch,
  CompositeId,
  Condition,
  ErrorIndex,
  Id,
  InputKind,
  Limits,
  Message,
  Messages,
  ModelOptions,
  Rule,
  RuleResult,
  Server,
  ServerOptions,
} from './schema/options.js'
export {
  type BelongsToOptions,
  belongsTo,
  type HasMany,
  type HasManyOptions,
  type HasOne,
  type HasOneOptions,
  hasMany,
  hasOne,
} from './schema/relations.js'
export {
  defineType,
  type FieldDeclaration,
  type FieldKind,
  type FieldOptions,
  type ValueType,
} from './schema/value-type.js'

// validation/: errors

export type { ErrorEntry, Errors } from './validation/errors.js'

// wire/: servers and strong parameters

export { mongoid } from './wire/mongoid.js'
export { prettyApi } from './wire/pretty-api.js'
export { rails } from './wire/rails.js'
export { type PermitOptions, permitList, type RelationInfo, relationTree } from './wire/reflection.js'

// sync/: saving and merging

export type { MergeOptions } from './sync/app-data.js'
export type { Conflict } from './sync/apply/conflicts.js'
export type { Outgoing } from './sync/custom-send.js'
export type { FindOptions } from './sync/find.js'
export type { RequestOptions } from './sync/http.js'
export { SaveError, type SaveErrorKind } from './sync/outbox/save-error.js'
export type { SaveOptions } from './sync/save.js'
export type { Submission, SubmitOptions } from './sync/submission.js'

// Not API: for the Backbone and Inertia entries

export { type SyncAdapter, syncAdapterOf } from './sync/adapter.js'
export type { BeginSave, Transport } from './sync/transport.js'

// Optional: absent from a bundle that does not import them

export { type Autosave, type AutosaveOptions, autosaveOf } from './autosave.js'
export { describeRecord, type RecordDescription } from './describe/describe-record.js'
export { describeRows, type RowsDescription, type RowType, sampleRow } from './describe/describe-rows.js'
export { describeValue } from './describe/describe-value.js'
export { type Description, descriptionOf } from './describe/description-of.js'
export { fullMessage } from './describe/full-message.js'
export { loadForm } from './describe/load-form.js'
export { type FoundChoices, type SearchOptions, searchChoices } from './describe/search.js'
export { translate } from './describe/translate.js'
export { discardEdits } from './discard-edits.js'
export type { Draft } from './drafts/format.js'
export { type DraftKeeper, type DraftOptions, draftOf } from './drafts/keeper.js'
export type { LeftOutFile } from './drafts/left-out-files.js'
export type { DraftStorage } from './drafts/places.js'
export { restoreDraft } from './drafts/restore.js'
export { serializeDraft } from './drafts/serialize.js'
export { editValue } from './edit-value.js'
export { nestformRails } from './gem/dialect.js'
export { type ServerValidation, type ServerValidationOptions, serverValidationOf } from './gem/server-validation.js'
export { createHistory, type History, type HistoryOptions } from './history.js'
export type { Edit } from './inspect/edits.js'
export type { PlacedError } from './inspect/errors.js'
export { type Inspection, inspect } from './inspect/inspect.js'
export type { Obstacle } from './inspect/obstacles.js'
export type { Place } from './inspect/place.js'
export type { NextRequest, RequestView } from './inspect/request.js'
export type { Wait } from './inspect/waits.js'
export { type Refinements, refine } from './refine.js'
export { rewordErrors } from './reword-errors.js'
export { hasUnsavedWork } from './unsaved-work.js'
