import { expect, type Page } from '@playwright/test'
import { expectError, invalidInputs } from '../support/checks.ts'
import { test } from './blog.ts'

const EDIT = '/whole/posts/1/edit'

/** Lets the next save reach Rails, and never answers it. */
function hangNextSave(page: Page): Promise<unknown> {
  return page.route(/\/whole\/posts\/1(\?|$)/, (route) => route.fetch({ maxRedirects: 0 }), { times: 1 })
}

for (const [how, setup] of [
  ['save_form', {}],
  ['a redirect', { redirect: EDIT }],
] as const) {
  test(`a whole form is refused, saved, stopped and merged after a 409, with ${how}`, async ({
    blog,
    page,
    context,
  }) => {
    const title = page.getByLabel('Titel')
    const author = page.getByRole('combobox', { name: 'Autorin' })
    const bodies = page.getByRole('textbox', { name: 'Text' })
    const button = (name: string) => page.getByRole('button', { name })
    await blog.open(EDIT, { ...setup, locale: 'de' })

    await test.step('an error on its row, a searched link and the leave guard', async () => {
      await expect(title).toHaveValue('A slow loaf for a rainy Sunday')
      await expect(author).toHaveValue('Ann Okafor')
      await author.fill('guest 60')
      await page.getByRole('option', { name: 'Guest 60' }).click()
      await button('Comment hinzufügen').click()
      await page.keyboard.type('New spam')
      await button('Comment 4 verschieben').press('ArrowUp')
      await button('Speichern').click()
      await expectError(bodies.nth(2), /spam/)
      await expect(bodies.nth(2)).toBeFocused()
      await expect(invalidInputs(page)).toHaveCount(1)
      await expect(blog.alert).toContainText('Comment 3: Text')

      await blog.click('All posts')
      expect(blog.questions).toEqual(['Seite verlassen, ohne die Änderungen zu speichern?'])
      await bodies.nth(2).fill('New first')
      await button('Speichern').click()
      await expect(blog.status).toHaveText('Gespeichert')
      await expect(author).toHaveValue('Guest 60')
      const comments = [expect.any(String), expect.any(String), 'New first', expect.any(String)]
      expect(await blog.stored()).toMatchObject([{ author: 'Guest 60', comments }])
    })

    await test.step('a save that hangs', async () => {
      await button('Comment hinzufügen').click()
      await page.keyboard.type('New second')
      await hangNextSave(page)
      await button('Speichern').click()
      await expect.poll(() => blog.addedComments()).toEqual(['New first', 'New second'])
      await button('Abbrechen').click()
      await expect(blog.alert).toContainText(/möglicherweise/i)
      await title.fill('Brot')
      await button('Speichern').click()
      await expect(blog.status).toHaveText('Gespeichert')
      await expect(bodies).toHaveCount(5)
      expect(await blog.addedComments()).toEqual(['New first', 'New second'])
    })

    await test.step('a conflict', async () => {
      const colleague = await context.newPage()
      await colleague.goto(EDIT)
      await colleague.getByLabel('Titel').fill('Theirs')
      await colleague.getByRole('textbox', { name: 'Text' }).last().fill('New, by a colleague')
      await colleague.getByLabel('Titel').press('Enter')
      await expect(colleague.getByRole('status')).toHaveText('Gespeichert')

      await title.fill('Mine')
      await button('Speichern').click()
      await expect(button('Meine behalten')).toHaveAccessibleDescription('Mine')
      await expect(button('Andere übernehmen')).toHaveAccessibleDescription('Theirs')
      await expect(bodies.last()).toHaveValue('New, by a colleague')
      await button('Meine behalten').click()
      await button('Speichern').click()
      await expect(blog.status).toHaveText('Gespeichert')
      expect(await blog.stored()).toMatchObject([{ title: 'Mine' }])
      expect(await blog.addedComments()).toEqual(['New first', 'New, by a colleague'])
    })

    await blog.click('All posts')
    await expect(blog.heading).toHaveText('Posts')
    expect(blog.questions).toHaveLength(1)
  })
}
