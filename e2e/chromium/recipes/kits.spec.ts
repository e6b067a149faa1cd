import { expect, type Locator, type Page } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test as base, type Recipe } from './recipe.ts'

const JOB = {
  id: 1,
  title: 'Roof',
  notes: 'Leaks',
  budget: '12.5',
  due_on: '2030-03-04',
  urgent: true,
  status: 'draft',
  floor: 0,
  rooms: ['Hall'],
  size: 'small',
  days: [1],
  client: { id: 1, name: 'Client 1' },
  labels: [{ id: 1, name: 'Label 1' }],
  tasks: ['Measure', 'Order'].map((name, index) => ({ id: index + 1, name, done: false, position: index + 1 })),
  lines: [10, 20].map((amount, index) => ({ id: index + 1, amount, unit: 'kg', taxed: false, position: index + 1 })),
}

const KITS = ['muiKit', 'radixKit'] as const

const test = base.extend({
  /** Each search has 60 records, in pages of 25. */
  async page({ page }, use) {
    await page.route(/\/(client|label|item)s\?/, (route) => {
      const { pathname, searchParams } = new URL(route.request().url())
      const noun = pathname.charAt(1).toUpperCase() + pathname.slice(2, -1)
      const all = Array.from({ length: 60 }, (_, index) => ({ value: index + 1, label: `${noun} ${index + 1}` }))
      const found = all.filter(({ label }) => label.includes(searchParams.get('query') ?? ''))
      const end = 25 * Number(searchParams.get('page'))
      return route.fulfill({ json: { choices: found.slice(end - 25, end), hasMore: end < found.length } })
    })
    await use(page)
  },
})

function controlsOf(page: Page) {
  const named = (role: Parameters<Page['getByRole']>[0], name: string): Locator =>
    page.getByRole(role, { name: new RegExp(`^${name}`) })
  return {
    named,
    title: named('textbox', 'Title'),
    notes: named('textbox', 'Notes'),
    budget: named('textbox', 'Budget'),
    dueOn: named('textbox', 'Due on'),
    urgent: named('checkbox', 'Urgent'),
    status: named('combobox', 'Status'),
    floor: named('combobox', 'Floor'),
    small: named('radio', 'Small'),
    monday: named('checkbox', 'Monday'),
    client: named('combobox', 'Client'),
    labels: named('combobox', 'Labels'),
  }
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}

/** Types each text, with a Tab between them. */
async function typeAcross(page: Page, ...texts: string[]): Promise<void> {
  for (const [index, text] of texts.entries()) {
    if (index) await press(page, 'Tab')
    if (index && text) await press(page, 'ControlOrMeta+a')
    await page.keyboard.type(text)
  }
}

/** Opens a select, and takes the option next to the one that it holds. */
async function selectNext(select: Locator, key: string, from: string, to: string): Promise<void> {
  const page = select.page()
  await select.press('Enter')
  await expect(page.getByRole('option', { name: from })).toBeFocused()
  await press(page, key)
  await expect(page.getByRole('option', { name: to })).toBeFocused()
  await press(page, 'Enter')
}

async function search(input: Locator, query: string, found: string): Promise<void> {
  const page = input.page()
  await input.selectText()
  await page.keyboard.type(query)
  await expect(page.getByRole('option')).toHaveText([found])
  // MUI resets its highlight in an effect, which may come after the options are on screen.
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)))
  await press(page, 'ArrowDown', 'Enter')
  await expect(page.getByRole('option')).toHaveCount(0)
}

async function expectValues(inputs: Locator, values: string[]): Promise<void> {
  await expect
    .poll(() => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)))
    .toEqual(values)
}

async function dragAbove(handle: Locator, row: Locator): Promise<void> {
  await handle.dragTo(row, { targetPosition: { x: 10, y: 3 }, steps: 4 })
}

async function expectSaved(recipe: Recipe, page: Page, job: object): Promise<void> {
  await recipe.save()
  await expect(page.getByRole('status').filter({ hasText: /^Saved$/ })).toBeVisible()
  expect(recipe.saves.at(-1)).toMatchObject({ job })
}

for (const kit of KITS) {
  test(`${kit}: each control shows, saves and takes the focus for its error, and rows are edited`, async ({
    recipe,
    page,
  }) => {
    const { named, title, notes, budget, dueOn, urgent, status, floor, small, monday, client, labels } =
      controlsOf(page)
    await page.setViewportSize({ width: 900, height: 2000 })
    await recipe.open(kit, JOB)

    await test.step('values', async () => {
      await expectValues(title.or(notes).or(budget).or(dueOn).or(client), [
        'Roof',
        'Leaks',
        '12.5',
        '2030-03-04',
        'Client 1',
      ])
      await expect(status.or(floor)).toHaveText(['Draft', 'Ground'])
      for (const ticked of [urgent, small, monday]) await expect(ticked).toBeChecked()
      await expect(page.getByText('Label 1')).toBeVisible()
      await expect(title).toHaveAccessibleDescription('As on the invoice')
      await expect(page.locator('.nf-button:not(.nf-combobox *), .nf-control:not([role="combobox"])')).toHaveCount(0)

      await title.fill('')
      await press(page, 'Enter')
      await expectError(title, "As on the invoice can't be blank")
      await typeAcross(page, 'Porch', 'Two\nlines', '1,200.5', '05062031')
      await urgent.press('Space')
      await selectNext(status, 'ArrowDown', 'Draft', 'Active')
      await selectNext(floor, 'ArrowUp', 'Ground', 'None')
      if (kit === 'muiKit') {
        await selectNext(named('combobox', 'Rooms'), 'ArrowDown', 'Hall', 'Attic')
        await press(page, 'Escape')
      } else await named('checkbox', 'Attic').press('Space')
      // Radix moves the focus a moment after the key goes down, and ticks only while it is held.
      await small.focus()
      await page.keyboard.down('ArrowDown')
      await expect(named('radio', 'Large')).toBeChecked()
      await page.keyboard.up('ArrowDown')
      await monday.press('Space')
      await named('checkbox', 'Tuesday').press('Space')
      await search(client, 't 42', 'Client 42')
      await expect(client).toHaveValue('Client 42')
      await search(labels, '57', 'Label 57')
      await expectSaved(recipe, page, {
        title: 'Porch',
        notes: 'Two\nlines',
        budget: '1200.5',
        due_on: '2031-05-06',
        urgent: false,
        status: 'active',
        floor: null,
        rooms: ['Hall', 'Attic'],
        size: 'large',
        days: [2],
        client_id: 42,
        label_ids: [1, 57],
      })
    })

    await test.step('errors', async () => {
      const refused: [string, Locator][] = [
        ['Labels', labels],
        ['Client', client],
        ['Days', named('group', 'Days').getByRole('checkbox').and(page.locator(':focus'))],
        ['Size', page.getByRole('radio').and(page.locator(':focus'))],
        ['Status', status],
        ['Urgent', urgent],
        ['Notes', notes],
      ]
      // Each refusal adds an error above the others, which takes the focus.
      recipe.serverErrors = {}
      for (const [name, control] of refused) {
        recipe.serverErrors[name.toLowerCase()] = ['is wrong']
        await recipe.save()
        await expect(control, name).toBeFocused()
      }
      for (const control of [labels, client, status, urgent, notes]) await expectError(control, 'is wrong')
      for (const [name, control] of refused) {
        await named('button', `${name} is wrong`).press('Enter')
        await expect(control, name).toBeFocused()
      }
      await expectAccessible(page)
      recipe.serverErrors = undefined
    })

    await test.step('a list', async () => {
      const names = named('textbox', 'Name')
      await named('button', 'Add task').press('Enter')
      await expect(named('checkbox', 'Done').last()).toBeFocused()
      await typeAcross(page, ' ', 'Build')
      await named('button', 'Move task 3').press('ArrowUp')
      await expectValues(names, ['Measure', 'Build', 'Order'])
      await expect(named('button', 'Move task 2')).toBeFocused()
      await dragAbove(named('button', 'Move task 3'), named('group', 'Task 1'))
      await expectValues(names, ['Order', 'Measure', 'Build'])
      await named('button', 'Remove task 2').press('Enter')
      await expect(named('group', 'Task 2')).toBeFocused()
    })

    await test.step('a table', async () => {
      const [items, amounts] = [named('combobox', 'Item'), named('textbox', 'Amount')]
      await amounts.first().press('Enter')
      await expect(amounts.last()).toBeFocused()
      await press(page, 'Enter')
      await expect(named('button', 'Add line')).toBeFocused()
      await press(page, 'Enter')
      await expect(items.nth(2)).toBeFocused()
      await search(items.nth(2), '33', 'Item 33')
      await typeAcross(page, '', '30')
      await selectNext(named('combobox', 'Unit').last(), 'ArrowDown', 'None', 'Kg')
      await named('checkbox', 'Taxed').last().press('Space')
      await items.nth(1).press('Enter')
      await expect(items.nth(2)).toBeFocused()
      await named('button', 'Move line 1').press('ArrowDown')
      await expectValues(amounts, ['20', '10', '30'])
      await dragAbove(named('button', 'Move line 3'), page.getByRole('row').nth(1))
      await expectValues(amounts, ['30', '20', '10'])
      await named('button', 'Remove line 3').press('Enter')
      recipe.answer = {
        id: 1,
        tasks: [
          { id: 2, name: 'Order', position: 1 },
          { id: 3, name: 'Build', position: 2 },
        ],
        lines: [
          { id: 3, amount: 30, position: 1 },
          { id: 2, amount: 20, position: 2 },
        ],
      }
      await expectSaved(recipe, page, {
        tasks_attributes: [
          { id: 1, _destroy: true },
          { id: 2, position: 1 },
          { name: 'Build', done: true, position: 2 },
        ],
        lines_attributes: [
          { id: 1, _destroy: true },
          { id: 2, amount: 20, position: 2 },
          { item_id: 33, amount: 30, unit: 'kg', taxed: true, position: 1 },
        ],
      })
    })

    await test.step('read-only', async () => {
      await recipe.open(kit, { ...JOB, isLocked: true })
      for (const typed of [title, notes, budget, dueOn, client, labels]) await expect(typed).not.toBeEditable()
      for (const chosen of [urgent, status, floor, small, monday]) await expect(chosen).toBeDisabled()
      await expect(client).toHaveValue('Client 1')
      await labels.press('Backspace')
      await expect(page.getByText('Label 1')).toBeVisible()
      await expect(named('button', '(Add|Move|Remove)')).toHaveCount(0)
    })
  })
}

test("MUI's Autocomplete forgets a text that was not picked, keeps Enter to itself, and is cleared", async ({
  recipe,
  page,
}) => {
  const { client, labels } = controlsOf(page)
  // The list's height follows the window's, and a tall one is near its end as it opens.
  await page.setViewportSize({ width: 900, height: 600 })
  await recipe.open('muiKit', { ...JOB, tasks: [], lines: [] })
  await client.press('ArrowDown')
  await expect(page.getByRole('listbox', { name: 'Client' }).getByRole('option')).toHaveCount(25)
  await search(client, 't 26', 'Client 26')
  await client.fill('Nobody')
  await expect(page.getByText('Nothing found')).toBeVisible()
  await press(page, 'Enter', 'Tab')
  await expect(client).toHaveValue('Client 26')
  await client.fill('')
  await labels.press('Backspace')
  await expectSaved(recipe, page, { client_id: null, label_ids: [] })
  expect(recipe.saves).toHaveLength(1)
})

test('a kit of one control leaves the others as they are', async ({ recipe, page }) => {
  await recipe.open('switchKit', JOB)
  await page.getByRole('switch', { name: 'Urgent' }).uncheck()
  await page.getByLabel('Status').selectOption('Active')
  await expectSaved(recipe, page, { urgent: false, status: 'active' })
})
