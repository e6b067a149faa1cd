import type {
  Autosave,
  Conflict,
  DraftKeeper,
  Errors,
  History,
  Inspection,
  ServerValidation,
  Submission,
} from 'nestform'
import * as nestform from 'nestform'

/** An interface leaves nothing to read at run time, so the compiler sees to it that no member is missing. */
function membersOf<Interface>(name: string, members: Record<keyof Interface, 0>): string[] {
  return Object.keys(members).map((member) => `${name}#${member}`)
}

const RETURNED = [
  ...membersOf<Autosave>('Autosave', { start: 0, isSaving: 0, error: 0 }),
  ...membersOf<Omit<Conflict, 'model' | 'kind' | 'field' | 'base' | 'mine' | 'theirs'>>('Conflict', { resolve: 0 }),
  ...membersOf<DraftKeeper>('DraftKeeper', {
    start: 0,
    discard: 0,
    isRestored: 0,
    mayBeSaved: 0,
    leftOutFiles: 0,
    error: 0,
  }),
  ...membersOf<Errors>('Errors', { get: 0, base: 0, all: 0 }),
  ...membersOf<History>('History', { undo: 0, redo: 0, canUndo: 0, canRedo: 0, dispose: 0 }),
  ...membersOf<Inspection>('Inspection', { edits: 0, obstacles: 0, request: 0, serverErrors: 0, waits: 0 }),
  ...membersOf<ServerValidation>('ServerValidation', { start: 0, isValidating: 0, error: 0 }),
  ...membersOf<Submission>('Submission', {
    payload: 0,
    hasFiles: 0,
    toFormData: 0,
    succeed: 0,
    fail: 0,
    withdraw: 0,
    cancel: 0,
  }),
]

function namesOn(object: object, builtIn: string[]): string[] {
  const names = Reflect.ownKeys(object).map((key) => (typeof key === 'symbol' ? String(key.description) : key))
  return names.filter((name) => !builtIn.includes(name))
}

/** Every export, and every member of the classes and of what they return: `onChange`, `Model.find`, `Model#save`. */
export function publicOperations(): string[] {
  const { Model, Collection, FieldBinding } = nestform
  const members = Object.entries({ Model, Collection, FieldBinding }).flatMap(([name, Class]) => [
    ...namesOn(Class, ['length', 'name', 'prototype']).map((member) => `${name}.${member}`),
    ...namesOn(Class.prototype, ['constructor']).map((member) => `${name}#${member}`),
  ])
  return [...Object.keys(nestform), ...members, ...RETURNED]
}

/** The operations that have no scenario, by the reason why the number of rows cannot matter to them. */
export const UNMEASURED: Record<string, string[]> = {
  'a declaration': ['Model.define', 'field', 'defineType', 'hasMany', 'hasOne', 'belongsTo', 'refine'],
  'makes the options of a server': ['rails', 'mongoid', 'prettyApi', 'nestformRails'],
  'reads a class, and no model': ['permitList', 'relationTree'],
  'only a model can construct it': ['Collection'],
  'holds what it is given': ['SaveError'],
  'reads a stored flag or error': [
    'Autosave#isSaving',
    'Autosave#error',
    'DraftKeeper#isRestored',
    'DraftKeeper#mayBeSaved',
    'DraftKeeper#error',
    'ServerValidation#isValidating',
    'ServerValidation#error',
  ],
  'not API': ['syncAdapterOf', 'FieldBinding#ids', 'FieldBinding#textOf'],
}
