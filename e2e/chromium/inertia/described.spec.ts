import { expect, type Page } from '@playwright/test'
import { expectError } from '../support/checks.ts'
import { test } from './blog.ts'

const NEW = '/described/posts/new'
const EDIT = '/described/posts/1/edit'

/** Each query of a test is another, since answers are shared for some seconds. */
async function expectFound(page: Page, query: string, names: string[]): Promise<void> {
  await page.getByRole('searchbox').fill(query)
  await expect(page.getByRole('listitem')).toHaveText(names)
}

function visit(page: Page, url: string): Promise<unknown> {
  return page.evaluate(`new Promise((end) => router.visit('${url}', { preserveState: true, onFinish: () => end() }))`)
}

test("an Edit page has the request's language and zone, and save_form renews its permissions", async ({
  blog,
  page,
}) => {
  await blog.setUp({ locale: 'de' })
  const response = await page.goto(EDIT)
  expect(response?.headers()['cache-control']).toContain('no-store')
  await expect(page.locator('label')).toHaveText(['Titel', 'Text', 'Erscheint am'])
  await expect(blog.status).toHaveText('Ann Okafor')
  await page.getByLabel('Titel').fill('')
  await blog.click('Save')
  await expectError(page.getByLabel('Titel'), 'muss ausgefüllt werden')

  await page.getByLabel('Titel').fill('Brot')
  await page.getByLabel('Erscheint am').fill('2030-01-02T08:30')
  await expectFound(page, 'guest 60', ['Guest 60'])
  await blog.click('Guest 60')
  await expect(page.getByLabel('Text')).toBeEnabled()
  await blog.click('Save')
  await blog.expectSaved([1])
  await expect(page.getByLabel('Text')).toBeDisabled()
  await expect(page).toHaveURL(EDIT)
  await expectFound(page, 'carmen', ['Carmen Reyes'])
  // The server is in Tokyo, and the browser in New York.
  expect(await blog.stored()).toMatchObject([{ author: 'Guest 60', publishAt: '2030-01-01T23:30:00.000Z' }])

  await blog.open(EDIT, { editor: true })
  await expect(page.getByLabel('Erscheint am')).toHaveValue('2030-01-02T08:30')
  await expect(page.getByRole('checkbox')).toBeChecked()
})

for (const [how, setup, end] of [
  ['save_form', {}, NEW],
  ['a redirect, from a lambda', { redirect: '/described/posts/ID/edit', prop: 'lambda' }, '/described/posts/2/edit'],
  ['an action that renders', { redirect: 'none' }, '/described/posts'],
] as const) {
  test(`a New page is searched after a refused save and after a create, with ${how}`, async ({ blog, page }) => {
    await blog.open(NEW, setup)
    await expectFound(page, 'ben', ['Ben Lindqvist'])
    await blog.click('Ben Lindqvist')
    await blog.title.fill('spam')
    await blog.click('Save')
    await expectError(blog.title, /spam/)
    await expectFound(page, 'carmen', ['Carmen Reyes'])
    await expect(blog.status).toHaveText('Ben Lindqvist')

    await blog.title.fill('Second')
    await blog.click('Save')
    await blog.expectSaved([2])
    await expectFound(page, 'okafor', ['Ann Okafor'])
    await expect(blog.status).toHaveText('Ben Lindqvist')
    await expect(page).toHaveURL(end)
    const visited = await page.evaluate('[history.state.page, ...navigation.entries()].map(({ url }) => url).join()')
    expect(visited).not.toContain('_describe')
    expect((await blog.stored()).slice(1)).toMatchObject([{ title: 'Second', author: 'Ben Lindqvist' }])
  })
}

test('a search finds nothing in a deferred prop, or when the page refuses it', async ({ blog, page }) => {
  await blog.open(EDIT, { prop: 'deferred' })
  await expect(blog.status).toHaveText('Ann Okafor')
  await page.getByRole('searchbox').fill('ben')
  await expect(blog.alert).toHaveText('badResponse')

  await blog.setUp({ prop: 'plain' })
  await expectFound(page, 'lindqvist', ['Ben Lindqvist'])
  for (const [refusal, query, kind] of [
    ['redirect', 'carmen', 'badResponse'],
    ['status', 'reyes', 'http'],
  ] as const) {
    await blog.setUp({ refusal })
    const answered = page.waitForResponse((response) => response.status() !== 302)
    await page.getByRole('searchbox').fill(query)
    expect(await (await answered).text()).not.toContain('Carmen')
    await expect(blog.alert).toHaveText(kind)
    await expect(page.getByRole('listitem')).toHaveCount(0)
  }
})

test('a visit in another language changes labels and messages, and keeps what was typed', async ({ blog, page }) => {
  for (const path of [EDIT, NEW]) {
    await blog.open(path)
    await page.getByLabel('Body').fill('Typed')
    await visit(page, `${path}?locale=de`)
    await expect(page.getByLabel('Text')).toHaveValue('Typed')
    await page.getByLabel('Titel').fill('')
    await blog.click('Save')
    await expectError(page.getByLabel('Titel'), 'muss ausgefüllt werden')
  }
})

test('"save and add another" keeps the description', async ({ blog, page }) => {
  await blog.open(NEW, { redirect: NEW, locale: 'de' })
  for (const [title, query, author, saved] of [
    ['Zwei', 'ben', 'Ben Lindqvist', [2]],
    ['Drei', 'carmen', 'Carmen Reyes', [2, 3]],
  ] as const) {
    await page.getByLabel('Titel').fill(title)
    await page.getByLabel('Erscheint am').fill('2030-01-02T08:30')
    await expectFound(page, query, [author])
    await blog.click(author)
    await blog.click('Save')
    await blog.expectSaved([...saved])
    await expect(page.getByLabel('Titel')).toHaveValue('')
    await expect(page.getByLabel('Text')).toBeEnabled()
  }
  const publishAt = '2030-01-01T23:30:00.000Z'
  expect((await blog.stored()).slice(1)).toMatchObject([
    { title: 'Zwei', author: 'Ben Lindqvist', publishAt },
    { title: 'Drei', author: 'Carmen Reyes', publishAt },
  ])
})
