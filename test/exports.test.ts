import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from './tools.ts'

// Every name here is released. A list may grow, and never shrink.
const entries = {
  core: {
    specifier: 'nestform',
    names: `Collection FieldBinding Model SaveError autosaveOf belongsTo createHistory defineType describeRecord
      describeRows describeValue descriptionOf discardEdits draftOf editValue field fullMessage hasMany hasOne
      hasUnsavedWork inspect loadForm mongoid nestformRails onChange permitList prettyApi rails refine relationTree restoreDraft
      rewordErrors sampleRow searchChoices serializeDraft serverValidationOf syncAdapterOf translate`,
  },
  react: {
    specifier: 'nestform/react',
    names: `Field Rows useAutosave useChoices useDescription useDraft useField useHistory useLeaveGuard useNestedForm
      useRows useServerValidation useWatch`,
  },
  ui: {
    specifier: 'nestform/ui',
    names: 'Conflicts DraftNotice ErrorSummary Form Input Inputs KitProvider Repeater Submit choiceKey useForm',
  },
  inertia: { specifier: 'nestform/inertia', names: 'useInertiaForm' },
  backbone: { specifier: 'nestform/backbone', names: 'Collection NestedAttributesModel UndoableModel connectBackbone' },
}

const read = (path) => readFileSync(join(root, path), 'utf8')
const membersOf = (Class) => Object.getOwnPropertyNames(Class.prototype).filter((name) => name !== 'constructor')

/** The values and types that an entry file exports, each with the declarations of the file that it is from. */
function declarationsOf(folder) {
  const dist = `packages/${folder}/dist`
  return [...read(`${dist}/index.d.ts`).matchAll(/export (?:type )?\{([^}]+)\} from '(.+)\.js'/g)].flatMap(
    ([, names, path]) =>
      names.match(/\b(?!type\b)\w+/g).map((name) => ({ name, source: read(`${dist}/${path}.d.ts`) })),
  )
}

describe.each(Object.entries(entries))('%s', (folder, { specifier, names }) => {
  test('exports exactly these values, with no DOM present', async () => {
    expect(typeof document).toBe('undefined')
    expect(Object.keys(await import(specifier)).sort()).toEqual(names.split(/\s+/))
  })

  test('has hover text for each name', () => {
    const isDocumented = ({ name, source }) => new RegExp(`\\*/\\nexport (declare )?\\w+ ${name}\\b`).test(source)
    expect(
      declarationsOf(folder)
        .filter((each) => !isDocumented(each))
        .map(({ name }) => name),
    ).toEqual([])
  })

  test('has source maps that hold their sources', () => {
    const maps = readdirSync(join(root, `packages/${folder}/dist`), { recursive: true }).filter((name) =>
      name.endsWith('.js.map'),
    )
    expect(maps.length).toBeGreaterThan(5)
    for (const name of maps) {
      const { sources, sourcesContent } = JSON.parse(read(`packages/${folder}/dist/${name}`))
      expect(sourcesContent).toEqual([read(join(`packages/${folder}/dist`, dirname(name), sources[0]))])
    }
  })
})

test('a model reserves these names and no more, since each new one would take a column from someone', async () => {
  const { Model } = await import('nestform')
  const reserved = `beforeTypeCast beginSave changes cid clone conflicts destroy duplicate errors get id isChanged isDirty
    isNew isReadonly isSaving isValid markReadonly markSaved merge parentModel previousChanges reload resetField save
    saveState set setErrors toFormData toJSON transaction undo validate`
  expect(membersOf(Model).sort()).toEqual(reserved.split(/\s+/))
})

test('the reference names every export, member and field type', async () => {
  const { Collection, field, Model } = await import('nestform')
  const exported = ['core', 'react', 'ui'].flatMap(declarationsOf).map(({ name }) => name)
  const reference = read('docs/reference/api.md')
  const names = [...exported, ...membersOf(Model), ...membersOf(Collection), ...Object.keys(field)]
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference))).toEqual([])
})
