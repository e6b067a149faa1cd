import { refuseAs } from './value-type.js'

/** Folds the digits, signs and spaces of other scripts and keyboards into ASCII. */
export function toAscii(text: string): string {
  return (
    text
      // NFKC alone would also turn 10² into 102.
      .replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15))
      .replace(/[\u0966-\u096f]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(/[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g, '')
      .replace(/\s+/g, ' ')
      .trim()
  )
}

/** Refuses a pasted page before any pattern runs on it. */
export function withinLength(text: string, limit: number, broaderCode: string): string {
  // Not `too_long`, which is the code of Rails' length validation.
  return text.length > limit ? refuseAs(broaderCode, 'unreadably_long', 'is too long to read') : text
}
