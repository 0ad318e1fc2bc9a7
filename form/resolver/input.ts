import { memoize } from '../../utils/memoize.ts'
import type { FormDefinition } from '../definition/form.ts'
import type { Presence } from './page.ts'

/** What a request sent, as a tree: `address.city` is the child `city` of the child `address`. */
export interface Input {
  entries: (string | File)[]
  /** In the order sent, which is the order of rows. A Map, so no key reaches a prototype. */
  children?: Map<string, Input>
  /** Came as a JavaScript number, so it is not written the way the locale writes numbers. */
  number?: boolean
  /** Set where the input is made by us, and no page can tell. */
  presence?: Presence
}

export type Entries = Iterable<readonly [string, string | File]>

/** The input under a dotted name, which is made if it is missing. */
export const descend = (input: Input, name: string, depth: number): Input => {
  let at = input
  for (const key of name.includes('.') ? name.split('.', depth) : [name]) {
    at.children ??= new Map()
    let child = at.children.get(key)
    if (!child) {
      child = { entries: [] }
      at.children.set(key, child)
    }
    at = child
  }
  return at
}

const inFull = memoize(
  (tag) => new Intl.NumberFormat(tag, { useGrouping: false, maximumSignificantDigits: 21 }),
)

/** Nobody types an exponent. */
const digitsOf = (value: number): string =>
  `${value}`.includes('e') ? inFull('en').format(value) : `${value}`

const put = (input: Input, value: unknown, depth: number): void => {
  if (value instanceof File) input.entries.push(value)
  else if (value == null) return
  else if (typeof value !== 'object' || value instanceof Date) {
    input.entries.push(typeof value === 'number' ? digitsOf(value) : String(value))
    input.number = typeof value === 'number'
  } else if (depth > 0) {
    for (const [key, item] of Object.entries(value)) {
      put(descend(input, key, depth), item, depth - 1)
      // An array may be meant for rows or for a list of choices, so it is filed as both.
      if (Array.isArray(value) && (typeof item !== 'object' || item instanceof File)) {
        put(input, item, 0)
      }
    }
  }
}

/** Reads FormData, URLSearchParams or a plain object, no deeper than the form can need. */
export const toInput = (source: unknown, { '~depth': depth }: FormDefinition): Input => {
  const input: Input = { entries: [] }
  if (typeof (source as FormData | null)?.getAll === 'function') {
    for (const [name, value] of source as Entries) descend(input, name, depth).entries.push(value)
  } else put(input, source, depth)
  return input
}

export const inputAt = (input: Input | undefined, key: string) => input?.children?.get(key)

/** The texts that were sent, with line breaks as LF. */
export const textsOf = (input: Input | undefined): string[] => {
  const texts: string[] = []
  for (const entry of input?.entries ?? []) {
    if (typeof entry === 'string') {
      texts.push(entry.includes('\r') ? entry.replace(/\r\n?/g, '\n') : entry)
    }
  }
  return texts
}

/** The last text sent under `key`. */
export const textAt = (input: Input | undefined, key: string): string | undefined =>
  textsOf(inputAt(input, key)).at(-1)
