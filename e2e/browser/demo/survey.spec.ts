import { expect, type Locator, type Page } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test as base } from '../support/demo.ts'

const FLOUR = '1 Which flour do you use most? [1 Wheat, 2 Rye]'
const LAST = '2 What did you bake last?'
const CLEAR = '3 How clear are they?'
const NEXT = '4 What should we try next?'

class Builder {
  constructor(private readonly page: Page) {}

  input(label: string): Locator {
    return this.page.getByLabel(label, { exact: true })
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  async expectStep(title: string): Promise<void> {
    await expect(this.button(title)).toHaveAttribute('aria-current', 'step')
  }

  /** The page's own status. dnd-kit has another, for its announcements. */
  async expectStatus(text: string): Promise<void> {
    await expect(this.page.locator('.toolbar').getByRole('status')).toHaveText(text)
  }

  async expectAnnounced(text: string): Promise<void> {
    await expect(this.page.locator('[aria-live="assertive"]')).toHaveText(text)
  }

  async save(): Promise<void> {
    await this.expectStatus('Unsaved')
    await this.button('Save').click()
    await this.expectStatus('Saved')
  }

  async drag(number: string, target: Locator, place: string): Promise<void> {
    await this.button(`Move question ${number}`).hover()
    await this.page.mouse.down()
    await this.expectAnnounced(`Over question ${number}.`)
    const { x, y, height } = await target.boundingBox()
    await this.page.mouse.move(x, y + height / 2, { steps: 3 })
    await this.expectAnnounced(`Over ${place}.`)
    await this.page.mouse.up()
    // dnd-kit swallows clicks for 50 ms after a drop.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)))
  }

  /** Picks a question up, and presses an arrow once for each of the places that it should pass. */
  async carry(number: string, arrow: string, places: string[]): Promise<void> {
    await this.button(`Move question ${number}`).press('Space')
    await this.expectAnnounced(`Over question ${number}.`)
    // dnd-kit starts to listen for the arrows in a timeout.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
    for (const place of places) {
      await this.page.keyboard.press(arrow)
      await this.expectAnnounced(`Over ${place}.`)
    }
  }

  async stored(id = 1) {
    return (await this.page.request.get(`/surveys/${id}`)).json()
  }

  /** Checks the database: each section's title, then its questions and their options, each after its id. */
  async expectStored(...expected: string[][]): Promise<void> {
    const line = ({ id, title, options }) =>
      `${id} ${title}${options.length ? ` [${options.map((option) => `${option.id} ${option.label}`).join(', ')}]` : ''}`
    const { sections } = await this.stored()
    expect(sections.map(({ title, questions }) => [title, ...questions.map(line)])).toEqual(expected)
  }
}

const test = base.extend<{ builder: Builder }>({
  async builder({ page }, use) {
    await page.goto('/?page=survey')
    await use(new Builder(page))
  },
})

test('a question dragged by mouse keeps its id and its options, and undo takes it back', async ({ builder }) => {
  await builder.button('Next').click()
  await builder.drag('1.1', builder.button('Move question 2.2'), 'question 2.2')
  await expect(builder.input('Option 2.2.2')).toHaveValue('Rye')
  await builder.save()
  await builder.expectStored(['Your kitchen', LAST], ['Our recipes', CLEAR, FLOUR, NEXT])

  await builder.button('Undo').click()
  await expect(builder.button('Undo')).toBeDisabled()
  await builder.save()
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT])
})

test('the keyboard moves a question in its section and to another, and Escape cancels', async ({ builder, page }) => {
  await builder.button('Next').click()
  await builder.carry('2.1', 'ArrowUp', ['the end of section 1', 'question 1.2', 'question 1.1'])
  await page.keyboard.press('Escape')
  await builder.expectAnnounced('Not moved.')
  // An undo takes this one away while it is held.
  await builder.button('Add a question').last().click()
  await builder.carry('2.3', 'ArrowUp', ['question 2.2'])
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Space')
  await builder.expectAnnounced('Not moved.')
  await builder.expectStatus('Saved')

  await builder.carry('2.1', 'ArrowDown', ['question 2.2', 'the end of section 2'])
  await page.keyboard.press('Space')
  await builder.carry('1.1', 'ArrowDown', ['question 1.2', 'the end of section 1', 'question 2.1'])
  await expectAccessible(page)
  await page.keyboard.press('Space')
  await builder.expectAnnounced('Dropped at question 2.1.')
  await expect(builder.button('Move question 2.1')).toBeFocused()
  await builder.save()
  await builder.expectStored(['Your kitchen', LAST], ['Our recipes', FLOUR, NEXT, CLEAR])
})

test('a question survives going to a new section while its old one is removed', async ({ builder, page }) => {
  await builder.button('Next').click()
  await builder.button('Add a section').click()
  await expect(builder.input('Section 3')).toBeFocused()
  await page.keyboard.type('Flour')
  await builder.drag('1.1', builder.button('Add a question').last(), 'the end of section 3')
  await builder.button('Remove section 1').click()
  await expect(builder.button('Add a section')).toBeFocused()

  // On a stock server this takes several requests. A refusal must reach its row, and cost nothing.
  await builder.input('Section 2').fill('spam')
  await builder.button('Save').click()
  await expect(builder.input('Section 2')).toBeFocused()
  await builder.input('Section 2').fill('Flour')
  await builder.input('Option 2.1.2').fill('spam')
  await builder.button('Save').click()
  await expectError(builder.input('Option 2.1.2'), 'looks like spam: spam')
  await expect(builder.input('Option 2.1.2')).toBeFocused()
  await builder.input('Option 2.1.2').fill('Rye')
  await builder.save()
  await builder.expectStored(['Our recipes', CLEAR, NEXT], ['Flour', FLOUR])
})

test('what a question needs depends on its kind', async ({ builder, page }) => {
  await builder.button('Next').click()
  await builder.button('Add a question').last().click()
  await expect(builder.input('Question 2.3')).toBeFocused()
  await page.keyboard.type('Oven?')
  const kind = builder.input('Kind of question 2.3')
  const addOption = builder.button('Add an option').last()

  await kind.selectOption('Choice')
  await builder.button('Next').click()
  await expect(addOption).toBeFocused()
  await expect(addOption).toHaveAccessibleDescription('needs at least 2 items')
  await page.keyboard.press('Enter')
  await expect(builder.input('Option 2.3.1')).toBeFocused()
  await page.keyboard.type('Gas')
  await addOption.click()

  await kind.selectOption('Rating')
  await builder.input('Stars').last().fill('ten')
  await builder.button('Next').click()
  await expectError(builder.input('Stars').last(), 'is not a number')
  await expectAccessible(page)

  // Neither the blank option nor "ten" is in the way once it is hidden, and neither is sent.
  await kind.selectOption('Text')
  await builder.save()
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT, '5 Oven?'])

  await kind.selectOption('Choice')
  await builder.input('Option 2.3.2').fill('Wood')
  await builder.save()
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT, '5 Oven? [3 Gas, 4 Wood]'])
})

test('each step is checked, and a server error brings its step back', async ({ builder, page }) => {
  await builder.input('Title').clear()
  await builder.button('Next').click()
  await expect(builder.input('Title')).toBeFocused()
  await expectError(builder.input('Title'), "can't be blank")
  await expectAccessible(page)
  await page.keyboard.type('Spam')
  await builder.button('Next').click()
  await builder.input('Question 2.2').fill('More spam?')
  await builder.button('Next').click()

  await builder.input('Published').check()
  await builder.button('Save').click()
  await expect(builder.input('Closes on')).toBeFocused()
  await expectAccessible(page)
  await builder.input('Closes on').fill('2030-01-31')
  await builder.button('Finish').click()
  await builder.expectStep('Details')
  await expect(builder.input('Title')).toBeFocused()
  await expectError(builder.input('Title'), 'looks like spam: Spam')
  await expect(builder.button('Questions has errors')).toBeVisible()
  await expect(page.getByRole('alert')).toHaveCount(0)

  await builder.input('Title').fill('Bread')
  await builder.button('Save').click()
  await builder.expectStep('Questions')
  await expect(builder.input('Question 2.2')).toBeFocused()
  await builder.input('Question 2.2').fill('More?')
  await builder.save()
  expect(await builder.stored()).toMatchObject({ title: 'Bread', published: true, closes_on: '2030-01-31' })
})

test("the server refuses a move into another survey's section", async ({ builder, page, backend }) => {
  async function statusFor(rows: object): Promise<number> {
    const data = { survey: { sections_attributes: [{ id: 1, questions_attributes: rows }] } }
    return (await page.request.patch('/surveys/1', { data })).status()
  }
  const [foreign] = (await builder.stored(2)).sections
  const question = { id: 1, section_id: foreign.id }
  expect(await statusFor([question])).toBe(404)
  expect(await statusFor({ 0: question })).toBe(404)
  // Rails takes one row by itself, and the gem does not.
  expect(await statusFor(question)).toBe(backend === 'gem' ? 400 : 404)
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT])

  expect(await statusFor([{ id: 1, section_id: 2, position: 3 }])).toBe(200)
  await builder.expectStored(['Your kitchen', LAST], ['Our recipes', CLEAR, NEXT, FLOUR])
})
