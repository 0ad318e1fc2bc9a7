// JSON between a column's text and a form's values.
import { canonicalNumber } from './numbers.ts'

export const writeJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item))

/**
 * A list or an object still turns into the stored text where text is wanted, as in a textarea or
 * in a `fromStored: JSON.parse`.
 */
const withText = (value: unknown, text: string): unknown =>
  typeof value !== 'object' || !value || Object.hasOwn(value, 'toString')
    ? value
    : Object.defineProperty(value, 'toString', { value: () => text })

export const parseJson = (text: string): unknown => {
  try {
    return withText(JSON.parse(text), text)
  } catch {
    // SQLite lets any text into a JSON column.
    return text
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

const isRounded = (token: string): boolean =>
  !token.startsWith('"') && canonicalNumber(token) !== canonicalNumber(Number(token))

/**
 * Loading rounds a number that has more digits than a float, such as a 64-bit id. Where `json` still
 * has the rounded number, this puts back the digits of the value that it replaces.
 */
export const withStoredDigits = (json: string, replaced: unknown): string => {
  const hasText = typeof replaced === 'string' || typeof Object(replaced).toString === 'function'
  const tokens = (hasText && `${replaced}`.match(STRING_OR_NUMBER)) || []
  const rounded = new Set(tokens.filter(isRounded).map(Number))
  if (rounded.size === 0) return json
  // Several may round to one float, and are then given back in their order.
  const spellings = new Map([...rounded].map((float): [number, string[]] => [float, []]))
  for (const token of tokens) spellings.get(Number(token))?.push(token)
  return json.replace(STRING_OR_NUMBER, (token) => spellings.get(Number(token))?.shift() ?? token)
}
