import { expect } from '@playwright/test'
import { test } from './blog.ts'

const EDIT = '/surveys/1/edit'

/** Each edit is given the survey's sections, and the first question of the first one. */
const EDITS = {
  'to a saved parent': (sections, question) => sections.at(1).questions.insert(0, question),
  'to a new parent': (sections, question) => sections.build({ title: 'New' }).questions.add(question),
  'out of a removed parent': (sections, question) => {
    sections.at(1).questions.add(question)
    sections.remove(sections.at(0))
  },
}

async function edit(page, change) {
  await expect(page.getByRole('heading')).toHaveText('How do you bake?')
  await page.evaluate(`(${change})(form.model.sections, form.model.sections.at(0).questions.at(0))`)
}

const outline = (page) =>
  page.evaluate('form.model.sections.map((each) => [each.title, each.questions.map(({ id }) => id)])')

for (const [name, change] of Object.entries(EDITS)) {
  test(`a move ${name} is saved whole, though the save leads to the index`, async ({ blog, page }) => {
    await blog.open(EDIT)
    await edit(page, change)
    const onScreen = await outline(page)
    expect(await page.evaluate('form.submit()')).toBe(true)
    await blog.expectSaved([1])
    await expect(blog.heading).toHaveText('Surveys')
    await expect(page.getByRole('note')).toHaveText('Saved.')

    await page.goto(EDIT)
    await expect(blog.heading).toHaveText('How do you bake?')
    expect(await outline(page)).toEqual(onScreen)
  })
}

test('a move that takes two requests is saved whole after a deploy', async ({ blog, page }) => {
  await blog.open(EDIT)
  await edit(page, EDITS['to a new parent'])
  const onScreen = await outline(page)
  await blog.setUp({ version: 2 })
  await page.evaluate('void form.submit()')
  await expect(blog.heading).toHaveText('Surveys')

  await page.goto(EDIT)
  await expect(blog.heading).toHaveText('How do you bake?')
  expect(await outline(page)).toEqual(onScreen)
})

test('a move that the permit list drops is not called saved, and its old parent stays', async ({ blog, page }) => {
  await blog.open(EDIT, { no_moves: true })
  await edit(page, EDITS['out of a removed parent'])
  expect(await page.evaluate('form.submit()')).toBe(false)
  await blog.expectSaved([])

  await page.goto(EDIT)
  await expect(blog.heading).toHaveText('How do you bake?')
  expect((await outline(page))[0]).toEqual(['Your kitchen', expect.arrayContaining([1, 2])])
})
