// What a browser's `<input>` makes of a value, where that is not the value itself.
import { own } from '../../utils/collections.ts'

const only = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : '')

/** Browsers disagree on other notations, such as names, so they are given this one alone. */
export const asHexColour = (text: string): string => {
  const hex = text.toLowerCase().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  return /^#[\da-f]{6}$/.test(hex) ? hex : '#000000'
}

/** Chromium sends an international domain in its `xn--` form. */
const withAsciiDomain = (address: string): string =>
  address
    .trim()
    .replace(/(?<=@)[^@]*$/, (domain) =>
      /\P{ASCII}/u.test(domain) && URL.canParse(`http://${domain}`)
        ? new URL(`http://${domain}`).hostname
        : domain,
    )

const TIME = /^\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/

/** With a `T`, and in the fewest digits. */
const asLocalDateTime = (text: string): string => {
  const [, day, time = ''] = /^(\d{4,}-\d\d-\d\d)[T ](.+)$/.exec(text) ?? []
  if (!TIME.test(time)) return ''
  const shortest = time.replace(/(\.\d*?)0*$/, '$1').replace(/\.$/, '')
  return `${day}T${shortest.replace(/^(.{5}):00$/, '$1')}`
}

const BY_TYPE: Readonly<Record<string, (text: string) => string>> = {
  color: asHexColour,
  email: withAsciiDomain,
  number: only(/^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i),
  date: only(/^\d{4,}-\d\d-\d\d$/),
  time: only(TIME),
  'datetime-local': asLocalDateTime,
  month: only(/^\d{4,}-\d\d$/),
  week: only(/^\d{4,}-W\d\d$/),
}

export const heldByInput = (type: string, text: string): string => {
  const line = text.replace(/[\r\n]/g, '')
  return own(BY_TYPE, type)?.(line) ?? line
}
