import { expect } from '@playwright/test'
import { test } from '../support/article.ts'
import { expectError } from '../support/checks.ts'

for (const start of ['render', 'hydrate', 'late']) {
  test(`saves what Back has restored, and restores no row or other record, with start=${start}`, async ({
    article,
    page,
  }) => {
    await article.open({ start })
    await article.input('body').fill('Three')
    await article.input('note 2').fill('Soon')
    for (const name of ['pinned', 'mon', 'wed', 'task 2', 'reject 1']) await article.input(name).click()
    await article.input('status').selectOption('published')
    await article.input('tags').selectOption('2')
    await page.goto(new URL('/articles', page.url()).href)
    await page.goBack()
    // The person is quicker than the script, and this must not be taken for the browser's doing.
    await article.input('task 3').check()
    await article.input('note 3').pressSequentially('Now')
    await article.hydrate()

    await expect.poll(() => article.ticked()).toEqual(['pinned', 'tue', 'wed', 'task 3', 'accept 1', 'reject 2'])
    await expect(page.locator('mark')).toHaveText(['accept', 'reject'])
    const shown = { body: 'Three', status: 'published', desk: '', tags: '2', 'note 2': '', 'note 3': 'Now' }
    for (const [name, value] of Object.entries(shown)) await expect(article.input(name)).toHaveValue(value)
    await article.press('Save')
    const untouched = { is_done: false, note: '' }
    await article.expectSave({
      body: 'Three',
      pinned: true,
      status: 'published',
      desk: null,
      days: ['tue', 'wed'],
      tag_ids: ['2', 9],
      tasks_attributes: [untouched, untouched, { is_done: true, note: 'Now' }],
    })

    // The browser has ticked it behind React's back, and the next click must still count.
    await article.input('pinned').uncheck()
    await article.input('task 2').check()
    await article.press('Save')
    await article.expectSave({ pinned: false, tasks_attributes: [{}, { is_done: true }, {}] })
  })
}

test('saves what selects and radio buttons show', async ({ article, page }) => {
  await article.open()
  const desk = article.input('desk')
  await expect(desk).toHaveValue('')
  await desk.focus()
  await expect(desk).toHaveAttribute('data-focused', 'true')
  await expect(desk).toHaveValue('')
  await article.input('tags').getByText('2').click()
  await article.press('Save')
  await article.expectSave({ desk: null, tag_ids: ['2', 9] })
  await desk.press('ArrowDown')
  await article.press('Save')
  await article.expectSave({ desk: 'news' })

  expect(await article.ticked()).toEqual(['mon', 'tue', 'accept 1', 'reject 2'])
  // An arrow key goes round its group, and so shows where that ends.
  await article.input('reject 2').press('ArrowDown')
  await expect(page.locator('mark')).toHaveText(['accept', 'accept'])
  expect(await article.ticked()).toEqual(['mon', 'tue', 'accept 1', 'accept 2'])
})

test('is clean when edits are taken back by hand, refuses a short year, and undoes after being hidden', async ({
  article,
  page,
}) => {
  await article.open()
  await article.input('body').press('Control+Home')
  await page.keyboard.type('x')
  await expect(article.status).toHaveText('unsaved')
  await page.keyboard.press('Backspace')
  await expect(article.status).toHaveText('clean')
  await page.keyboard.type('y')
  await expect(article.input('body')).toHaveValue('yOne\nTwo\n')
  await page.keyboard.press('Backspace')

  await article.input('tue').uncheck()
  await expect(article.status).toHaveText('unsaved')
  await article.input('tue').check()
  await expect(article.status).toHaveText('clean')

  const dueOn = article.input('dueOn')
  await dueOn.pressSequentially('030426')
  await dueOn.press('Enter')
  await expectError(dueOn, 'needs a year of four digits')
  await expect(dueOn).toHaveValue('0026-03-04')
  await dueOn.blur()
  await dueOn.pressSequentially('03042026')
  await dueOn.press('Enter')
  await article.expectSave({ due_on: '2026-03-04', body: 'One\r\nTwo\r\n', days: ['tue', 'mon'] })

  await article.input('pinned').check()
  await article.press('Hide')
  await expect(dueOn).toBeHidden()
  await article.press('Show')
  await expect(article.input('desk')).toHaveValue('')
  await article.press('Undo')
  await expect(article.input('pinned')).not.toBeChecked()
})

for (const form of ['hooks', 'ui']) {
  test(`edits JSON under a steady caret, and serves each submit button, with ${form}`, async ({
    article,
    articles,
    page,
  }) => {
    await article.open({ form })
    const settings = article.input('settings')
    await settings.press('Control+Home')
    await settings.press('ArrowRight')
    await page.keyboard.type('"wide": ')
    await article.press('Save')
    await expectError(settings, /is not valid JSON/)
    await expect(settings).toBeFocused()
    await page.keyboard.type('[1.50, null], ')
    await expect(settings).toHaveValue(/^\{"wide": \[1\.50, null\], \s*"size": ?1\s*\}$/)
    await article.press('Next')
    await article.expectSave({ settings: { wide: [1.5, null], size: 1 }, status: 'draft' }, { commit: 'next' })

    await article.input('title').fill('Spelt')
    await article.press('Preview')
    await expect(page.locator('blockquote')).toHaveText('Spelt')
    articles.errors = { title: ['is too short'] }
    await article.press('Publish')
    await article.expectSave({ title: 'Spelt', status: 'published' })
    articles.errors = undefined
    // Enter presses the first button.
    await article.input('title').fill('Spelt loaf')
    await article.input('title').press('Enter')
    await article.expectSave({ status: 'draft' }, form === 'hooks' ? { commit: 'save' } : {})

    await article.input('title').fill('Oat')
    await article.press('Print')
    await expect(page.locator('xmp')).toHaveText(/^article%5Btitle%5D=Oat&.*&paper=a4/)
    expect(articles.saves).toEqual([])
  })
}

test("runs the form's action, and keeps the edits through React's reset", async ({ article, articles, page }) => {
  await article.open({ form: 'action' })
  const outcome = page.locator('samp')
  const title = article.input('title')
  await title.fill('Spelt')
  await article.input('pinned').check()
  await article.input('status').selectOption('published')
  articles.errors = { title: ['is taken'] }
  const release = articles.holdSaves()
  await title.press('Enter')
  await expect(outcome).toHaveText('pending')
  release()
  await expect(outcome).toHaveText('refused')
  await article.expectSave({ title: 'Spelt' }, { commit: 'save' })
  await expectError(title, 'is taken')
  await expect(title).toHaveValue('Spelt')
  await expect(article.input('pinned')).toBeChecked()
  await expect(article.input('status')).toHaveValue('published')

  articles.errors = undefined
  await title.fill('Oat')
  await article.press('Next')
  await expect(outcome).toHaveText('saved')
  await article.expectSave({ title: 'Oat', pinned: true, status: 'published' }, { commit: 'next' })
  await expect(article.input('desk')).toHaveValue('')

  // A press that the app prevents starts no action, so the next reset is the app's own.
  await title.fill('Rye')
  await page.evaluate(() => document.forms[0].addEventListener('submit', (event) => event.preventDefault()))
  await article.press('Publish')
  await page.evaluate(() => document.forms[0].reset())
  await expect(title).toHaveValue('Oat')
})

for (const form of ['hooks', 'action']) {
  test(`a reset calls off a submit that waits for the one before, with ${form}`, async ({
    article,
    articles,
    page,
  }) => {
    const title = article.input('title')
    await article.open({ form })
    const release = articles.holdSaves()
    await title.fill('First')
    await article.press('Save')
    await expect.poll(() => articles.saves).toHaveLength(1)
    await title.fill('Second')
    await article.press('Publish')
    await article.press('Reset')
    release()
    await expect(article.status).not.toHaveText('saving')
    await expect(page.locator('samp')).not.toHaveText('pending')
    await article.expectSave({ title: 'First' })
    await expect(article.input('status')).toHaveValue('draft')
    await title.fill('Third')
    await title.press('Enter')
    await article.expectSave({ title: 'Third', status: 'draft' })
  })
}
