/** The words that a language writes in the dates of each month, January first, and of each weekday, Sunday first. */
interface Names {
  months: string[][]
  weekdays: string[][]
}

/** What one word may stand for, counted as `Date` counts. */
interface Meaning {
  months: number[]
  weekdays: number[]
}

// Whole dates bring the genitive (марта) and the small words (de, г., um), which a month on its own lacks.
const MONTH_STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'long', timeStyle: 'short', hourCycle: 'h23' },
  { day: 'numeric', month: 'short', year: 'numeric' },
  { month: 'long' },
  { month: 'short' },
]
const WEEKDAY_STYLES: Intl.DateTimeFormatOptions[] = [{ weekday: 'long' }, { weekday: 'short' }]

/** Without case or accents. In capitals, because Turkish ı and Greek ς then match too. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
  return plain.toUpperCase().match(/[\p{L}\p{M}]+/gu) ?? []
}

function wordsFor(moments: number[], locale: string, styles: Intl.DateTimeFormatOptions[]): string[][] {
  const formatters = styles.map(
    (style) => new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' }),
  )
  return moments.map((moment) => formatters.flatMap((formatter) => wordsOf(formatter.format(moment))))
}

const namesByLocale = new Map<string, Names>()

function namesIn(locale: string): Names {
  let names = namesByLocale.get(locale)
  if (!names) {
    // 2023 began on a Sunday.
    const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15, 12))
    const weekdays = Array.from({ length: 7 }, (_, weekday) => Date.UTC(2023, 0, 1 + weekday))
    names = { months: wordsFor(months, locale, MONTH_STYLES), weekdays: wordsFor(weekdays, locale, WEEKDAY_STYLES) }
    namesByLocale.set(locale, names)
  }
  return names
}

function indexesWith(lists: string[][], isMatch: (name: string) => boolean): number[] {
  return lists.flatMap((names, index) => (names.some(isMatch) ? [index] : []))
}

/** The locale's own name wins. Otherwise a word stands for every name that it starts, in the locale or in English. */
function lookUp(word: string, unit: keyof Names, locale: string): number[] {
  const own = namesIn(locale)[unit]
  const exact = indexesWith(own, (name) => name === word)
  if (exact.length || word.length < 3) return exact
  const both = namesIn('en')[unit].map((english, index) => english.concat(own[index] ?? []))
  return indexesWith(both, (name) => name.startsWith(word))
}

/** The meaning of each word, less the small ones, which go with every month. */
function meaningsOf(text: string, locale: string): Meaning[] {
  return wordsOf(text)
    .filter((word) => !['AT', 'OF', 'THE'].includes(word))
    .map((word) => ({ months: lookUp(word, 'months', locale), weekdays: lookUp(word, 'weekdays', locale) }))
    .filter(({ months }) => months.length < 12)
}

/** The numbers that are in every list. A name may have several words, which other names share: quarta-feira. */
function common([first = [], ...others]: number[][]): number[] {
  return first.filter((number) => others.every((other) => other.includes(number)))
}

/** The weekdays that the words of a date allow: all seven if they name none, and none if one is no weekday. */
function weekdaysOf(meanings: Meaning[]): number[] {
  return common([[0, 1, 2, 3, 4, 5, 6], ...meanings.map(({ weekdays }) => weekdays)])
}

/** The weekdays that the words around a date in digits allow. */
export function readWeekdays(text: string, locale = 'en'): number[] {
  return weekdaysOf(meaningsOf(text, locale))
}

/** The month that a text names, from 1, if it names just one, and the weekdays that its other words allow. */
export function readMonth(text: string, locale = 'en'): { month: number | undefined; weekdays: number[] } {
  const meanings = meaningsOf(text, locale)
  const monthWords = meanings.filter(({ months }) => months.length)
  // Spanish mar is both Tuesday and March. Before another month it is the weekday.
  if (monthWords.length > 1 && monthWords[0]?.weekdays.length) monthWords.shift()
  const [index, another] = common(monthWords.map(({ months }) => months))
  return {
    month: index === undefined || another !== undefined ? undefined : index + 1,
    weekdays: weekdaysOf(meanings.filter((meaning) => !monthWords.includes(meaning))),
  }
}
