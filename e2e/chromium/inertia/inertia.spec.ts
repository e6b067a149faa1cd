import { expect } from '@playwright/test'
import { expectError, holdSaves, invalidInputs } from '../support/checks.ts'
import { test } from './blog.ts'

const CLEAN = 'clean, 0 conflicts'
const UNSAVED = 'unsaved, 0 conflicts'
const EDIT = '/posts/ID/edit'
const QUESTION = 'Leave without saving your changes?'

test.describe("the manual's page and controller", () => {
  test('a create that leads to the index leaves no draft for the next New form', async ({ blog, page }) => {
    await blog.open('/posts/new')
    await blog.title.fill('Second')
    await blog.addComment('New one')
    await blog.expectDrafts(['nestform:post:new'])
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Posts')
    await blog.expectDrafts([])
    await expect(page.getByRole('note')).toHaveText('Saved.')

    await blog.click('New post')
    await expect(blog.title).toHaveValue('')
    expect((await blog.stored()).slice(1)).toMatchObject([{ title: 'Second', comments: ['New one'] }])
    expect(blog.questions).toEqual([])
  })

  test('"Save and add another" goes on to a blank form each time', async ({ blog }) => {
    await blog.open('/posts/1/edit')
    for (const title of ['First', 'Second', 'Third']) {
      await blog.title.fill(title)
      await blog.addComment(`New for ${title}`)
      await blog.click('Save and add another')
      await expect(blog.title).toHaveValue('')
      await expect(blog.comments).toHaveCount(0)
    }
    await blog.expectDrafts([])
    expect(await blog.stored()).toMatchObject([
      { title: 'First' },
      { title: 'Second', comments: ['New for Second'] },
      { title: 'Third', comments: ['New for Third'] },
    ])
  })

  test("a server's error lands on its row, and the corrected form saves", async ({ blog, page }) => {
    await blog.open('/posts/1/edit')
    await blog.addComment('New and fine')
    await blog.addComment('New spam')
    await blog.click('Save')
    await expectError(blog.comments.last(), /spam/)
    await expect(invalidInputs(page)).toHaveCount(1)
    await expect(blog.comments.last()).toBeFocused()

    await blog.comments.last().fill('New and corrected')
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Posts')
    expect(await blog.addedComments()).toEqual(['New and fine', 'New and corrected'])
  })

  test('the draft outlasts an expired login, and saves once afterwards', async ({ blog, page, context }) => {
    await blog.open('/posts/1/edit')
    await blog.addComment('New one')
    await blog.setUp({ expired: 'page' })
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Log in')

    await context.clearCookies({ name: 'expired' })
    await page.goto('/posts/1/edit')
    await expect(blog.comments.last()).toHaveValue('New one')
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Posts')
    await blog.expectDrafts([])
    expect(await blog.addedComments()).toEqual(['New one'])
  })
})

test.describe('evidence', () => {
  test('a login page is none, whether or not Inertia renders it', async ({ blog }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT, flash: true })
    await blog.title.fill('Changed')
    await blog.setUp({ expired: 'html' })
    await blog.click('Save')
    await expect(blog.alert).toContainText('badResponse')
    await expect(blog.status).toHaveText(UNSAVED)

    await blog.setUp({ expired: 'page' })
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Log in')
    await blog.expectSaved([])
  })

  test('a redirect to the unchanged record is none', async ({ blog }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT, forbidden: true })
    await blog.title.fill('Changed')
    await blog.click('Save')
    await expect(blog.alert).toContainText(/may be saved.*flash\.inertia\[:saved\]/)
    await expect(blog.status).toHaveText(UNSAVED)
    await expect(blog.title).toHaveValue('Changed')
    await blog.expectSaved([])
  })

  test('a create that is redirected to another post does not take its id', async ({ blog }) => {
    await blog.open('/posts/new', { redirect: EDIT, forbidden: true })
    await blog.title.fill('Second')
    await blog.click('Save')
    await expect(blog.title).toHaveValue(/A slow loaf/)
    await expect(blog.status).toHaveText(CLEAN)
    await blog.expectSaved([])
  })

  test("the scaffold's redirect to the record needs no flash", async ({ blog, page }) => {
    await blog.open('/posts/new', { redirect: '/posts/ID' })
    await blog.title.fill(' Second ')
    await blog.addComment('New one')
    await blog.click('Save')
    await expect(blog.heading).toHaveText('Second')
    await blog.expectSaved([2])

    await page.evaluate("router.visit('/posts/2/edit')")
    await blog.addComment('New two')
    await blog.click('Save')
    await blog.expectSaved([2, 2])
    expect((await blog.stored())[1]?.comments).toEqual(['New one', 'New two'])
  })

  test('the flash vouches for a value that the server has rewritten', async ({ blog }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT, flash: true })
    await blog.title.fill('(c) Ann')
    await blog.click('Save')
    await expect(blog.title).toHaveValue('© Ann')
    await expect(blog.status).toHaveText(CLEAN)
    await blog.expectSaved([1])
  })

  test('a page rendered with 422 gives its errors, and its values stay unsaved', async ({ blog, page }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT, render_errors: true })
    await blog.title.fill('spam')
    await blog.click('Save')
    await expectError(blog.title, /spam/)
    await expect(blog.status).toHaveText(UNSAVED)
    await expect(page).toHaveURL('/posts/1/edit')
  })
})

test.describe('a form that stays', () => {
  test('creates, then updates, and keeps its scroll position', async ({ blog, page }) => {
    await blog.open('/posts/new', { redirect: EDIT })
    await blog.title.fill('Second')
    await blog.addComment('New one')
    await blog.click('Save')
    await blog.expectSaved([2])
    expect(await page.evaluate('scrollY')).toBeGreaterThan(500)

    await blog.comments.last().fill('New and edited')
    await blog.click('Save')
    await blog.expectSaved([2, 2])
    expect((await blog.stored()).slice(1)).toMatchObject([{ title: 'Second', comments: ['New and edited'] }])
  })

  test('in a modal, has no conflict when the server strips spaces, and keeps later typing', async ({ blog, page }) => {
    await blog.open('/posts', { redirect: '/posts' })
    await blog.click('Edit')
    await blog.title.fill('  Padded  ')
    await blog.addComment(' New one ')
    await blog.click('Save')
    await expect(blog.title).toHaveValue('Padded')
    await expect(blog.status).toHaveText(CLEAN)

    const release = await holdSaves(page)
    await blog.title.fill(' Again ')
    await blog.click('Save')
    await blog.title.fill('Typed meanwhile')
    release()
    await blog.expectSaved([1, 1])
    await expect(blog.status).toHaveText(UNSAVED)
    await expect(blog.title).toHaveValue('Typed meanwhile')
    expect(await blog.addedComments()).toEqual(['New one'])
  })

  test('on the index, creates another record with each save', async ({ blog }) => {
    await blog.open('/posts', { redirect: '/posts', flash: true })
    await blog.click('Write')
    for (const title of ['Second', 'Third']) {
      await blog.title.fill(title)
      await blog.click('Save')
      await expect(blog.title).toHaveValue('')
    }
    await blog.expectSaved([2, 3])
    expect((await blog.stored()).slice(1)).toMatchObject([{ title: 'Second' }, { title: 'Third' }])
  })

  test('sends a list of scalars beside a file', async ({ blog, page }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT })
    await blog.click('Change the tags')
    await blog.addComment('New one')
    await page.getByLabel('Image').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('loaf') })
    await blog.click('Save')
    await blog.expectSaved([1])
    await expect(blog.status).toHaveText(CLEAN)
    expect(await blog.stored()).toMatchObject([{ tagIds: [2, 3], image: 'loaf' }])
    expect(await blog.addedComments()).toEqual(['New one'])
  })

  for (const [how, setup] of [
    ['onSubmit', {}],
    ['a form action', { action: true }],
  ] as const) {
    test(`sends the button that was pressed, in JSON and beside a file, with ${how}`, async ({ blog, page }) => {
      const notice = page.getByRole('note')
      await blog.open('/posts/1/edit', { ...setup, redirect: EDIT, flash: true })
      await blog.title.fill('Mine')
      await blog.click('Preview')
      await expect.poll(() => blog.questions).toEqual(['Mine'])
      await blog.addComment('New spam')
      await blog.click('Save untitled')
      await expectError(blog.comments.last(), /spam/)
      await expect(blog.title).toHaveValue('Untitled')
      await expect(blog.comments.last()).toHaveValue('New spam')

      await blog.comments.last().fill('New one')
      await blog.comments.last().press('Enter')
      await expect(notice).toHaveText('stay as application/json')
      await blog.expectSaved([1])
      await page
        .getByLabel('Image')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('loaf') })
      await blog.click('Next')
      await expect(notice).toHaveText('next as multipart/form-data')
      await blog.expectSaved([1, 1])
      expect(await blog.stored()).toMatchObject([{ title: 'Mine', image: 'loaf' }])
    })
  }

  test('follows a redirect to a fragment, with no question', async ({ blog, page }) => {
    await blog.open('/posts/new', { redirect: `${EDIT}#comments`, flash: true })
    await blog.title.fill('Second')
    await blog.click('Save')
    await blog.expectSaved([2])
    await expect(page).toHaveURL('/posts/2/edit#comments')
    expect(blog.questions).toEqual([])
  })

  test("merges a colleague's save after a 409 and a reload", async ({ blog, page, context }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT })
    await blog.title.fill('Mine')
    const colleague = await context.newPage()
    await colleague.goto('/posts/1/edit')
    await colleague.getByLabel('Title').fill('Theirs')
    await colleague.getByLabel('Title').press('Enter')
    await expect.poll(() => colleague.evaluate('saved')).toEqual([1])

    await blog.click('Save')
    await expect(blog.alert).toContainText('conflict, not saved')
    await page.evaluate('router.reload()')
    await expect(blog.status).toHaveText('unsaved, 1 conflicts')
    await blog.click('Save')
    await blog.expectSaved([1])
    expect(await blog.stored()).toMatchObject([{ title: 'Mine' }])
  })
})

test.describe('a retry', () => {
  for (const arrives of [true, false]) {
    test(`adds a row once, after a 502 for a save that ${arrives ? 'arrived' : 'did not arrive'}`, async ({ blog }) => {
      await blog.open('/posts/1/edit', { redirect: EDIT, flash: true })
      await blog.addComment('New one')
      await blog.loseNextSave({ arrives })
      await blog.click('Save')
      await expect(blog.alert).toContainText('http, may be saved')
      await blog.expectSaved([])

      await blog.click('Save')
      await blog.expectSaved([1])
      await expect(blog.status).toHaveText(CLEAN)
      await expect(blog.comments).toHaveCount(4)
      expect(await blog.addedComments()).toEqual(['New one'])
    })
  }

  test('is not sent until the record is found among the props', async ({ blog, page }) => {
    await blog.open('/posts', { redirect: '/posts', list: 'articles' })
    await blog.click('Edit')
    await blog.addComment('New one')
    await blog.loseNextSave({ arrives: true })
    await blog.click('Save')
    await expect(blog.alert).toContainText('502')
    await blog.click('Save')
    await expect(blog.alert).toContainText('give it as the option prop')

    await page.evaluate("formOptions = { prop: 'articles' }")
    await blog.title.fill('Changed')
    await page.evaluate("new Promise((onFinish) => router.reload({ only: ['errors'], onFinish: () => onFinish() }))")
    await blog.click('Save')
    await blog.expectSaved([1])
    expect(await blog.addedComments()).toEqual(['New one'])
  })

  test('works after a broken connection, a cancelled visit and one that was called off', async ({ blog, page }) => {
    await blog.open('/posts/1/edit', { redirect: EDIT })
    await blog.addComment('New one')
    await page.route('**/posts/1', (route) => route.abort(), { times: 1 })
    await blog.click('Save')
    await expect(blog.alert).toContainText('network, may be saved')

    await page.route('**/posts/1', () => page.evaluate('router.cancelAll()'), { times: 1 })
    await blog.click('Save')
    await expect(blog.alert).toContainText('aborted, may be saved')

    await page.evaluate("window.allow = router.on('before', () => false); 0")
    await blog.click('Save')
    await expect(blog.alert).toContainText('aborted, not saved')

    await page.evaluate('allow()')
    await blog.click('Save')
    await blog.expectSaved([1])
    expect(await blog.addedComments()).toEqual(['New one'])
  })
})

test.describe('after a deploy', () => {
  for (const arrives of [true, false]) {
    test(`a save that ${arrives ? 'arrived' : 'did not arrive'} is settled, with the form's headers`, async ({
      blog,
      page,
    }) => {
      await page.addInitScript("window.formOptions = { visit: { headers: { 'X-Tenant': 'bakery' } } }")
      await blog.open('/posts/1/edit', { redirect: `${EDIT}#comments`, flash: true })
      const tenants = new Set<string | undefined>()
      page.on('request', (request) => request.url().includes('/posts') && tenants.add(request.headers()['x-tenant']))
      await blog.addComment('New one')
      await blog.loseNextSave({ arrives })
      await blog.click('Save')
      await expect(blog.alert).toContainText('502')

      await blog.setUp({ version: 2 })
      await blog.addComment('New spam')
      await blog.click('Save')
      await expectError(blog.comments.last(), /spam/)

      await blog.comments.last().fill('New two')
      const release = await holdSaves(page)
      await blog.click('Save')
      await blog.title.fill('Typed meanwhile')
      release()
      await blog.expectSaved([1])
      await expect(page).toHaveURL('/posts/1/edit#comments')
      await expect(blog.title).toHaveValue('Typed meanwhile')
      expect(await blog.addedComments()).toEqual(['New one', 'New two'])
      expect([...tenants]).toEqual(['bakery'])
      expect(blog.questions).toEqual([])
    })
  }

  test('a create is confirmed before the next page is loaded with the new assets', async ({ blog, page }) => {
    await blog.open('/posts/new')
    await blog.title.fill('Second')
    await blog.expectDrafts(['nestform:post:new'])
    await blog.setUp({ version: 2 })
    await Promise.all([page.waitForEvent('load'), blog.click('Save')])
    await expect(blog.heading).toHaveText('Posts')
    await blog.expectDrafts([])
    expect((await blog.stored()).slice(1)).toMatchObject([{ title: 'Second' }])
    expect(blog.questions).toEqual([])
  })
})

for (const gem of ['props', 'save_form'] as const) {
  test(`works with the gem's JSON as the prop, and ${gem === 'props' ? 'a redirect' : gem}`, async ({ blog }) => {
    await blog.open('/posts/new', { redirect: EDIT, gem })
    await blog.title.fill('Second')
    await blog.addComment('New one')
    await blog.addComment('New spam')
    await blog.click('Save')
    await expectError(blog.comments.last(), /spam/)

    await blog.comments.last().fill('New two')
    await blog.click('Save')
    await blog.expectSaved([2])
    await blog.comments.first().fill('New and edited')
    await blog.addComment('New three')
    await blog.click('Save')
    await blog.expectSaved([2, 2])
    await expect(blog.status).toHaveText(CLEAN)
    expect((await blog.stored()).slice(1)).toMatchObject([{ comments: ['New and edited', 'New two', 'New three'] }])
  })
}

test('the leave guard asks once before a visit that would take the edits away', async ({ blog, page }) => {
  await blog.open('/posts/1/edit', { redirect: EDIT })
  await blog.title.fill('Changed')
  await page.evaluate("router.prefetch('/posts/new')")
  await page.evaluate('new Promise((resolve) => router.reload({ onFinish: () => resolve() }))')
  expect(blog.questions).toEqual([])

  await blog.click('All posts')
  await page.evaluate('router.visit(location.href)')
  expect(blog.questions).toEqual([QUESTION, QUESTION])
  await expect(blog.title).toHaveValue('Changed')

  blog.agreesToLeave = true
  await page.evaluate("mayLeave('Sure?') && router.visit('/posts/new')")
  await expect(blog.title).toHaveValue('')
  await blog.title.fill('Changed')
  await blog.click('All posts')
  await expect(blog.heading).toHaveText('Posts')
  await blog.click('New post')
  await blog.click('All posts')
  expect(blog.questions).toEqual([QUESTION, QUESTION, 'Sure?', QUESTION])
})

test('a reset after a lost save ends on what the server has', async ({ blog, page }) => {
  await blog.open('/posts/1/edit', { redirect: EDIT })
  await blog.title.fill('Arrived')
  await blog.loseNextSave({ arrives: true })
  await blog.click('Save')
  await expect(blog.alert).toContainText('may be saved')
  await page.evaluate('document.forms[0].reset()')
  await expect(blog.status).toHaveText(CLEAN)
  await expect(blog.title).toHaveValue('Arrived')
})

test('an edit that the server has not stored stays on screen, with an error', async ({ blog, page }) => {
  await blog.open('/posts/1/edit', { redirect: EDIT, flash: true })
  await page.evaluate('console.warn = () => {}')
  await blog.title.fill('Dropped')
  await blog.addComment('New one')
  await page.route(
    '**/posts/1',
    (route) => route.continue({ postData: route.request().postData()?.replace('"title"', '"unpermitted"') }),
    { times: 1 },
  )
  await blog.click('Save')
  await expect(blog.title).toHaveAccessibleDescription('was not saved')
  await expect(blog.title).toHaveValue('Dropped')
  await blog.expectSaved([])
  expect(await blog.addedComments()).toEqual(['New one'])
})
