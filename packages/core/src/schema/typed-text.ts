import { refuseAs } from './value-type.js'

// Zero-width spaces, marks of direction, soft hyphens and the like, which come with pasted text.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu

/** Folds the digits, signs and spaces of other scripts and keyboards into ASCII. */
export function toAscii(text: string): string {
  return (
    text
      // NFKC alone would also turn 10² into 102.
      .replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
      .replace(/(?!\d)\p{Nd}/gu, digitValue)
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(INVISIBLE, '')
      .replace(/\s+/g, ' ')
      .trim()
  )
}

/** Unicode keeps a script's digits in a row, from zero. Another script's ten may lie right before them. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number
  let before = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++
  return String(before % 10)
}

/** Whether a person sees nothing in it. Rails' `blank?` is narrower: it takes a zero-width space for text. */
export function isInvisible(text: string): boolean {
  return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(text)
}

/** Whether it starts as programs, date inputs and pickers write a day, which is the same in every locale. */
export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d(T|$)/.test(text)
}

/** Refuses a pasted page before any pattern runs on it. */
export function withinLength(text: string, limit: number, broaderCode: string): string {
  // Not `too_long`, which is the code of Rails' length validation.
  return text.length > limit ? refuseAs(broaderCode, 'unreadably_long', 'is too long to read') : text
}
