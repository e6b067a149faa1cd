import { expect } from '@playwright/test'
import { expectError, invalidInputs } from '../support/checks.ts'
import { test } from '../support/inputs.ts'

test('keeps each step on the way to -1.05 in a text input', async ({ form, page }) => {
  const price = form.input('price')
  let typed = ''
  for (const key of '-1.05') {
    await price.press(key)
    typed += key
    await expect(price).toHaveValue(typed)
    await expect(invalidInputs(page)).toHaveCount(0)
  }
  await form.expectValues({ price: '-1.05' })
})

test('refuses two pasted cells, which the browser would join, and takes one', async ({ form }) => {
  const paste = async (text, name) => {
    await form.input('notes').fill(text)
    for (const key of 'ac') await form.input('notes').press(`ControlOrMeta+${key}`)
    for (const key of 'av') await form.input(name).press(`ControlOrMeta+${key}`)
    await form.input(name).blur()
  }
  for (const name of ['price', 'weight']) {
    for (const cells of ['100\n200\n', '12\t345']) {
      await paste(cells, name)
      await expectError(form.input(name), 'has more than one number')
      await paste('7.5\n', name)
      await form.expectValues({ [name]: name === 'price' ? '7.5' : 7.5 })
    }
  }
})

test('takes -1.05 in a number input, which hides its unfinished text', async ({ form, page }) => {
  const weight = form.input('weight')
  await weight.pressSequentially('-1.05')
  await expect(weight).toHaveValue('-1.05')
  await form.expectValues({ weight: -1.05 })

  await weight.press('Backspace')
  await weight.press('Backspace')
  await weight.press('5')
  await form.expectValues({ weight: -1.5 })

  await weight.selectText()
  await weight.pressSequentially('-3')
  await form.expectValues({ weight: -3 })
  await expect(invalidInputs(page)).toHaveCount(0)
})

for (const name of ['price', 'weight']) {
  test(`accepts 1. and reports a lone minus when ${name} is left`, async ({ form, page }) => {
    const input = form.input(name)
    await input.pressSequentially('-')
    await input.blur()
    await expectError(input, 'is not a number')

    await input.selectText()
    await input.pressSequentially('1.')
    await input.blur()
    await expect(invalidInputs(page)).toHaveCount(0)
    await form.expectValues({ [name]: name === 'price' ? '1' : 1 })
  })
}

test('keeps the caret in place when typing in the middle', async ({ form, page }) => {
  await form.input('price').fill('1005')
  await form.input('quantity').fill('1005')
  const cases = [
    ['customer', 'ie', 'Annie Okafor'],
    ['notes', 'gi', 'Ringig twice'],
    ['price', '.0', '100.05'],
    ['quantity', '78', '100785'],
    ['line 1', 's!', 'Ryes!'],
  ] as const
  for (const [label, keys, result] of cases) {
    await form.input(label).press('Home')
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight')
    await page.keyboard.type(keys)
    await expect(form.input(label)).toHaveValue(result)
  }
})

test('keeps the caret in place while an error comes and goes', async ({ form, page }) => {
  const price = form.input('price')
  await price.fill('15')
  await price.blur()
  await price.press('End')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('x')
  await expectError(price, 'is not a number')
  await page.keyboard.press('Backspace')
  await page.keyboard.type('.2')
  await expect(price).toHaveValue('1.25')
  await expect(price).toHaveJSProperty('selectionStart', 3)
})

for (const [name, before] of [
  ['customer', 'Ann Okafor'],
  ['notes', 'Ring twice'],
] as const) {
  test(`composes with an IME in ${name}, as one history step`, async ({ form, page, context }) => {
    const input = form.input(name)
    const ime = await context.newCDPSession(page)
    const events = await input.evaluateHandle((element) => {
      const seen: string[] = []
      for (const type of ['compositionstart', 'compositionend']) element.addEventListener(type, () => seen.push(type))
      return seen
    })
    await input.press('Home')

    // Were the value written back during a composition, each of these would be added to the one before.
    for (const text of ['n', 'に', 'にh', 'にほ', 'にほん']) {
      await ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
      await expect(input).toHaveValue(text + before)
    }
    await ime.send('Input.insertText', { text: '日本' })
    await form.expectValues({ [name]: `日本${before}` })
    expect(await events.jsonValue()).toEqual(['compositionstart', 'compositionend'])

    await form.button('Undo').click()
    await expect(input).toHaveValue(before)
    await expect(form.button('Undo')).toBeDisabled()
  })
}

test('types a date digit by digit, through the years 2, 20 and 202', async ({ form, page }) => {
  await form.input('paidOn').pressSequentially('12252027')
  await form.input('dueOn').pressSequentially('01022028')
  await form.input('pickupAt').pressSequentially('01022028')
  await form.expectValues({ paid_on: '2027-12-25', due_on: '2028-01-02', pickup_at: '2028-01-02T15:30:00.000Z' })
  await expect(invalidInputs(page)).toHaveCount(0)
})

for (const name of ['dueOn', 'pickupAt']) {
  test(`does not save a half-erased ${name} as a blank`, async ({ form, page }) => {
    await form.input(name).press('Backspace')
    await form.button('Save').click()
    await expectError(form.input(name), /^is not a/)
    await expect(form.input(name)).toBeFocused()
    expect(form.requests).toEqual([])

    // The day and the year are still there.
    await page.keyboard.type('11')
    await expect(form.input(name)).toHaveValue(/^2026-11-04/)
    await expect(invalidInputs(page)).toHaveCount(0)
  })
}

test('reports a half-typed date on Enter, and forgets it once it is erased', async ({ form, page }) => {
  const paidOn = form.input('paidOn')
  await paidOn.pressSequentially('12')
  await page.keyboard.press('Enter')
  await expectError(paidOn, /^is not a/)
  expect(form.requests).toEqual([])

  await paidOn.blur()
  await paidOn.press('Backspace')
  await form.button('Save').click()
  await expect(form.status).toHaveText('Saves: 1')
  // It is untouched again, and an untouched null in a date may stand for infinity.
  expect(form.requests[0]?.postDataJSON().order).not.toHaveProperty('paid_on')
})

test('clears a half-typed date and number on a reset', async ({ form, page }) => {
  await form.input('paidOn').pressSequentially('12')
  await form.input('weight').pressSequentially('-')
  await form.button('Reset').click()
  await expect(invalidInputs(page)).toHaveCount(0)
  await expect(form.input('paidOn')).toHaveJSProperty('validity.badInput', false)
  await expect(form.input('weight')).toHaveJSProperty('validity.badInput', false)
})
