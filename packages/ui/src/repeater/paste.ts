import {
  type Choice,
  describeRecord,
  describeValue,
  descriptionOf,
  FieldBinding,
  type Model,
  sampleRow,
  searchChoices,
} from 'nestform'
import { choiceNamed, foundBy, inputFor } from '../input/picking.js'
import type { Word } from '../words.js'
import type { ListEditor } from './list-editor.js'
import { readCells } from './read-cells.js'
import type { Column } from './use-columns.js'

export interface PasteTarget {
  editor: ListEditor
  /** The row of the first line, and its cells and their columns from the first on. */
  row: Model
  cells: readonly Element[]
  columns: readonly Column[]
  namesOf(row: Model): readonly string[]
  limit: number
}

export interface PasteResult {
  isRefused: boolean
  message: string
}

/** What the searches have found, by member and text. */
type Found = Map<string, Choice | undefined>

const NO_TEXT = ['rows', 'table', 'group', 'file', 'json', 'hidden']
const PARALLEL_SEARCHES = 4

class Refusal extends Error {
  constructor(
    readonly word: Word,
    readonly values: Record<string, unknown>,
  ) {
    super(word)
  }
}

/** Fills rows from a spreadsheet's cells, and adds those that are missing. It is one undo step, and all or nothing. */
export async function paste(
  text: string,
  given: PasteTarget,
  isWanted: () => boolean,
): Promise<PasteResult | undefined> {
  const target = { ...given, columns: openColumns(given) }
  const { of, say } = target.editor.settings
  try {
    const lines = linesOf(text, target)
    const found = await searchFor(lines, target)
    // The person may have gone on while the searches ran.
    if (!isWanted() || target.editor.rows.indexOf(target.row) < 0) return undefined
    expectRoom(lines, target)
    const { filled, skipped } = of.transaction(() => fill(lines, found, target))
    for (const binding of filled) binding.validate()
    const notes = [say('pasted', { count: lines.length }), skipped ? say('paste_skipped', { count: skipped }) : '']
    return { isRefused: false, message: notes.join(' ').trim() }
  } catch (error) {
    if (error instanceof Refusal) return { isRefused: true, message: say(error.word, error.values) }
    throw error
  }
}

/** The page may lock a member that the description does not, as `<Input readOnly>` does. */
function openColumns({ columns, cells, row, namesOf }: PasteTarget): Column[] {
  return columns.map((column, index) => {
    const { name, label } = column
    const isOpen = cells[index]?.querySelector(':is(input, select, textarea, button):not([readonly], :disabled)')
    return !isOpen && name && namesOf(row).includes(name) && takesText(row, name) ? { label } : column
  })
}

function linesOf(text: string, target: PasteTarget): string[][] {
  const { columns, limit } = target
  const lines = readCells(text, limit + 1)
  const isHead = (cell: string, index: number): boolean => cell.trim() === columns[index]?.label
  if (lines.length > 1 && lines[0]?.every(isHead)) lines.shift()
  expectRoom(lines, target)
  if (lines.some((cells) => cells.slice(columns.length).some((cell) => cell.trim())))
    throw new Refusal('paste_too_wide', { limit: columns.length })
  return lines
}

function expectRoom(lines: string[][], { editor: { rows, settings }, row, limit }: PasteTarget): void {
  const most = settings.offers.includes('add') ? Math.max(settings.max, rows.length) : rows.length
  const room = Math.min(limit, most - rows.indexOf(row))
  if (lines.length > room)
    throw new Refusal('paste_too_long', { limit: room.toLocaleString(describeRecord(settings.of).locale ?? 'en') })
}

/** Asks once for each text in a column of searched links. */
async function searchFor(lines: string[][], { editor, row, columns, namesOf }: PasteTarget): Promise<Found> {
  const { of, name: listName } = editor.settings
  const sample = sampleRow(of, listName, editor.typeOf(row).Class)
  const questions = columns.flatMap(({ name }, index) => {
    const asker = [row, sample].find(
      (each) => name && namesOf(each).includes(name) && descriptionOf(each, name).isSearched,
    )
    if (!name || !asker) return []
    const isList = new FieldBinding(asker, name).multiple
    const texts = new Set(lines.flatMap((cells) => itemsIn(cells[index] ?? '', isList)))
    return [...texts].map((text) => ({ asker, name, text }))
  })
  const found: Found = new Map()
  async function askOn(): Promise<void> {
    for (let next = questions.shift(); next; next = questions.shift()) {
      const { asker, name, text } = next
      const { choices } = await searchChoices(asker, name, text).catch((error) => {
        questions.length = 0
        throw error
      })
      found.set(`${name} ${text}`, foundBy(text, choices))
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_SEARCHES }, askOn))
  return found
}

function itemsIn(cell: string, isList: boolean): string[] {
  return (isList ? cell.split(/;|\n|, /) : [cell]).map((item) => item.trim()).filter(Boolean)
}

function fill(lines: string[][], found: Found, target: PasteTarget): { filled: FieldBinding[]; skipped: number } {
  const { editor, columns, namesOf } = target
  const { rows } = editor
  const start = rows.indexOf(target.row)
  const { Class } = editor.typeOf(target.row)
  const filled: FieldBinding[] = []
  let skipped = 0
  lines.forEach((cells, line) => {
    const row = rows.at(start + line) ?? rows.add(new Class())
    cells.forEach((cell, index) => {
      const name = columns[index]?.name
      if (name && namesOf(row).includes(name) && takesText(row, name))
        filled.push(fillCell(row, name, cell, line, found))
      else if (cell.trim()) skipped++
    })
  })
  return { filled, skipped }
}

function takesText(row: Model, name: string): boolean {
  const { kind, isHidden, isReadonly } = descriptionOf(row, name)
  return !isHidden && !isReadonly && !NO_TEXT.includes(kind)
}

function fillCell(row: Model, name: string, cell: string, line: number, found: Found): FieldBinding {
  const binding = new FieldBinding(row, name)
  const { kind, label, choices, isSearched } = descriptionOf(row, name)
  const isBoolean = binding.kind === 'boolean'

  function inputOf(text: string): unknown {
    const yesAndNo = isBoolean ? [true, false].map((value) => ({ value, label: describeValue(row, name, value) })) : []
    const choice =
      found.get(`${name} ${text}`) ?? choiceNamed(text, [...choices, ...yesAndNo.slice(choices.length)], !isSearched)
    if (choice) return inputFor(choice)
    // A select could not show the text, so it cannot stay there with an error, as a bad number does.
    if (choices.length || binding.kind === 'relation')
      throw new Refusal('paste_no_choice', { text, number: line + 1, name: label })
    return text
  }

  const isText = binding.kind === 'text' && !choices.length
  const inputs = isText ? [] : itemsIn(cell, binding.multiple).map(inputOf)
  if (isText) binding.set(kind === 'textarea' || kind === 'richText' ? cell : cell.replaceAll('\n', ' '))
  else binding.set(binding.multiple ? inputs : (inputs[0] ?? null))
  // The browser's pickers show only their own form of a date.
  const { value } = binding.read()
  if (value !== null && ['date', 'time', 'datetime'].includes(kind)) row.set(name, value)
  return binding
}
