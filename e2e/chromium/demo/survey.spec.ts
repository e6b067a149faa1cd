import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test as base, expectAccessibleInEachLook } from '../support/demo.ts'
import { Editor } from '../support/editor.ts'

const FLOUR = '1 Which flour do you use most? [1 Wheat, 2 Rye]'
const LAST = '2 What did you bake last?'
const CLEAR = '3 How clear are they?'
const NEXT = '4 What should we try next?'

class Builder extends Editor {
  async expectStep(title: string): Promise<void> {
    await expect(this.button(title)).toHaveAttribute('aria-current', 'step')
  }

  /** On a stock server, a save with a move may take several requests. */
  override async save(): Promise<void> {
    await expect(this.status).toHaveText('Unsaved changes')
    await this.button('Save').click()
    await expect(this.status).toHaveText('Saved')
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
    await use(await new Builder(page).open('/?page=survey'))
  },
})

test('a question that moves between sections, by pointer or keyboard, keeps its id and options', async ({
  builder,
  page,
}) => {
  await builder.button('Next').click()
  await builder.drag(builder.buttonIn('Section 1', 'Move question 1'), builder.buttonIn('Section 2', 'Move question 2'))
  await expect(builder.input('Option 2.2.2')).toHaveValue('Rye')
  await builder.save()
  await builder.expectStored(['Your kitchen', LAST], ['Our recipes', CLEAR, FLOUR, NEXT])

  await builder.button('Undo').click()
  await expect(builder.button('Undo')).toBeDisabled()
  await builder.save()
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT])

  // It goes to a new section, while its old one is removed.
  await builder.button('Add section').press('Enter')
  await expect(builder.input('Section 3')).toBeFocused()
  await page.keyboard.type('spam')
  await builder.tabTo(builder.buttonIn('Section 1', 'Move question 1'), 'Shift+Tab')
  for (const [section, place] of [
    [1, 2],
    [2, 1],
    [2, 2],
    [2, 3],
    [3, 1],
  ]) {
    await page.keyboard.press('ArrowDown')
    await expect(builder.buttonIn(`Section ${section}`, `Move question ${place}`)).toBeFocused()
  }
  await builder.button('Remove section 1').press('Enter')

  // On a stock server this takes several requests. A refusal must reach its row, and cost nothing.
  await builder.button('Save').click()
  await expect(builder.input('Section 2')).toBeFocused()
  await builder.input('Section 2').fill('Flour')
  await builder.input('Option 2.1.2').fill('spam')
  await builder.button('Save').click()
  await expectError(builder.input('Option 2.1.2'), 'looks like spam: spam')
  await expect(builder.input('Option 2.1.2')).toBeFocused()
  await expectAccessibleInEachLook(page)
  await builder.input('Option 2.1.2').fill('Rye')
  await builder.save()
  await builder.expectStored(['Our recipes', CLEAR, NEXT], ['Flour', FLOUR])
})

test('builds a new survey, whose steps are checked and whose questions depend on their kind', async ({ page }) => {
  const builder = new Builder(page)
  const kind = builder.input('Kind of question 1.1')
  await page.goto('/?page=surveys')
  await page.getByRole('link', { name: 'New survey' }).click()
  await builder.button('Next').press('Enter')
  await expect(builder.input('Title')).toBeFocused()
  await expectError(builder.input('Title'), /can't be blank/)
  await page.keyboard.type('Spam')
  await builder.button('Next').click()

  await builder.button('Add section').click()
  await builder.input('Section 1').fill('Ovens')
  await builder.button('Add question').click()
  await builder.input('Question 1.1').fill('More spam?')
  await kind.selectOption('Choice')
  await builder.button('Next').click()
  await expect(page.getByText('needs at least 2 items').last()).toBeVisible()
  await builder.button('Add option').click()
  await builder.input('Option 1.1.1').fill('Gas')
  await builder.button('Add option').click()
  await kind.selectOption('Rating')
  await builder.input('Stars').fill('ten')
  await builder.button('Next').click()
  await expectError(builder.input('Stars'), 'is not a number')
  // Neither the blank option nor "ten" is in the way once it is hidden, and neither is sent.
  await kind.selectOption('Text')
  await builder.button('Next').click()

  await builder.input('Published').check()
  await builder.button('Finish').click()
  await expect(builder.input('Closes on')).toBeFocused()
  await builder.input('Closes on').fill('2030-01-31')
  await builder.button('Finish').click()
  await builder.expectStep('Details')
  await expect(builder.input('Title')).toBeFocused()
  await expectError(builder.input('Title'), /looks like spam: Spam/)
  await expect(builder.button('Questions has errors')).toBeVisible()
  await expectAccessible(page)
  await builder.input('Title').fill('Bread')
  await page.getByRole('alert').getByRole('button', { name: 'Question 1: Title looks like spam' }).click()
  await builder.expectStep('Questions')
  await expect(builder.input('Question 1.1')).toBeFocused()
  await builder.input('Question 1.1').fill('Oven?')
  await builder.save()
  const stored = { published: true, closes_on: '2030-01-31', sections: [{ questions: [{ stars: null, options: [] }] }] }
  expect(await builder.stored(3)).toMatchObject(stored)

  await kind.selectOption('Choice')
  await builder.input('Option 1.1.2').fill('Wood')
  await builder.save()
  await page.getByRole('link', { name: 'Surveys' }).click()
  await page.getByRole('link', { name: 'Bread' }).click()
  await builder.button('Next').click()
  await expect(builder.input('Option 1.1.1')).toHaveValue('Gas')
  await expect(builder.input('Option 1.1.2')).toHaveValue('Wood')
})

test("asks before leaving, keeps a draft, and keeps a second tab's questions", async ({ builder, page, context }) => {
  await builder.button('Next').click()
  await builder.input('Question 1.2').fill('Mine')
  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.accept()
    return dialog.type()
  })
  await builder.reload()
  expect(await asked).toBe('beforeunload')
  await expect(page.getByRole('alert')).toContainText('The changes that you had not saved are back.')
  await builder.button('Next').click()
  await expect(builder.input('Question 1.2')).toHaveValue('Mine')
  await builder.save()

  const other = await new Builder(await context.newPage()).open('/?page=survey')
  await other.button('Next').click()
  await other.input('Question 2.1').fill('Theirs')
  await other.input('Question 2.2').fill('Theirs too')
  await other.save()
  await builder.input('Question 2.2').fill('Mine too')
  expect(await builder.submit()).toBe(409)
  await expect(page.locator('.nf-conflicts legend')).toHaveText([/^Section 2.*Question 2: Title/])
  await builder.button('Keep mine').click()
  await builder.save()
  await builder.expectStored(['Your kitchen', FLOUR, '2 Mine'], ['Our recipes', '3 Theirs', '4 Mine too'])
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
  const sections = [{ title: 'New', questions_attributes: [{ title: 'Stray', section_id: foreign.id }] }]
  const created = await page.request.post('/surveys', {
    data: { survey: { title: 'New', sections_attributes: sections } },
  })
  expect(created.status()).toBe(backend === 'gem' ? 400 : 404)
  await builder.expectStored(['Your kitchen', FLOUR, LAST], ['Our recipes', CLEAR, NEXT])

  expect(await statusFor([{ id: 1, section_id: 2, position: 3 }])).toBe(200)
  await builder.expectStored(['Your kitchen', LAST], ['Our recipes', CLEAR, NEXT, FLOUR])
})
