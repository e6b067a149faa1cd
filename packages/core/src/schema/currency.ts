// The parts of an amount: a sign, words, a number, a closing mark, and words again.
const AMOUNT = /^([+-]?)((?:\p{L}\.?|[\p{Sc} ])*)([+-]? ?[.,]?\d(?:.*\d)?)([.,])?((?:\p{L}\.?|[\p{Sc} ])*)$/u

// Cents and mills are left out, since 50¢ is not 50.
const SIGN = /^(?![¢￠₥])\p{Sc}$/u

// Listed, because other letters beside a sign multiply the amount: 5 M€, 5k$.
const SIGN_OF_A_COUNTRY = /^(?:(?:AR|AU?|BR|CA?|HK|MX|NT|NZ|RD?|SG?|US)\$|\$(?:AU|CA|US)|(?:CN|JP)¥|E£|£GB)$/

// Only a few codes are read in small letters, where others are words and units: cup, kgs, pen.
const ABBREVIATION = /^(?:Fr|Ft|Kč|kr|lei|RM|Rp|Rs|zł|грн|лв|руб|円|元|원|aud|cad|chf|eur|gbp|usd)\.?$/

let codes: string[] | undefined

function isCode(word: string): boolean {
  codes ??= Intl.supportedValuesOf('currency')
  return codes.includes(word)
}

function isCurrency(word: string): boolean {
  // So many currencies are dollars that people give the code too: $12 USD.
  const code = word.replace(/^\$|\$$/, '')
  return SIGN.test(word) || SIGN_OF_A_COUNTRY.test(word) || ABBREVIATION.test(word) || isCode(code)
}

/** The number in an amount: `-$5` gives `-5`. Text that does not name exactly one currency gives `undefined`. */
export function withoutCurrency(text: string): string | undefined {
  const [, sign = '', before = '', number = '', mark = '', after = ''] = AMOUNT.exec(text) ?? []
  const [leading, trailing] = [before.replaceAll(' ', ''), after.replaceAll(' ', '')]
  if (!leading && !trailing) return undefined
  if (leading && trailing && leading !== '$') return undefined
  return isCurrency(leading + trailing) ? sign + number + mark : undefined
}
