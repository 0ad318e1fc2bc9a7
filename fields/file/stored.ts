// The files that a record already has, and which of them the person keeps.
//
// A page names each file that it shows in `_shown`, and its ticked box names it again in `_stored`.
// Only a file that was shown and is not ticked is removed, so a post that knows nothing of a file,
// such as one that someone else has added since, leaves it alone.

import type { FieldState } from '../../form/resolver/field-state.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import { inputAt, textsOf } from '../../form/resolver/input.ts'
import { safeUrl } from '../../markup/url.ts'
import { toArray } from '../../utils/collections.ts'
import { digest } from '../../utils/digest.ts'

interface Description {
  /** None if the record holds only the content. */
  name?: string | undefined
  size?: number | undefined
  url?: string | undefined
}

export interface Stored extends Description {
  /** As `initial` has it. */
  entry: unknown
  /** What the page calls it. */
  token: string
  removed: boolean
}

const nameInUrl = (url: string): string | undefined => {
  const last =
    url
      .replace(/[?#].*/s, '')
      .split('/')
      .at(-1) ?? ''
  try {
    return decodeURIComponent(last) || undefined
  } catch {
    return last
  }
}

const describe = (file: unknown): Description => {
  if (typeof file === 'string') {
    if (/^(https?:\/)?\//i.test(file)) return { name: nameInUrl(file), url: safeUrl(file) }
    return file.startsWith('data:') ? {} : { name: file.split(/[/\\]/).at(-1) || undefined }
  }
  const { name, url, size, byteLength } = Object(file) as Record<string, unknown>
  return {
    name: typeof name === 'string' && name ? name : undefined,
    size: Number(size ?? byteLength) || undefined,
    url: typeof url === 'string' && url ? safeUrl(url) : undefined,
  }
}

/** Leaves out what a signed URL changes on every request. */
const identityOf = (file: unknown, { name, size }: Description): string =>
  typeof file === 'string' ? file.replace(/\?.*/s, '') : `${name} ${size}`

const isFile = (file: unknown) => file != null && file !== '' && file !== false

export const storedFiles = (field: FieldState): Stored[] => {
  if (!field.shown || field.options.writeOnly) return []
  const files = toArray(storedValue(field))
  // What remains of a list is given back as it is stored, and not as `fromStored` describes it.
  const { initial } = field
  const entries = Array.isArray(initial) && initial.length === files.length ? initial : files
  const input = field.unbound ? undefined : field.input
  const shown = new Set(textsOf(inputAt(input, '_shown')))
  const ticked = new Set(textsOf(inputAt(input, '_stored')))
  const namesakes = new Map<string, number>()
  return files.flatMap((file, i) => {
    if (!isFile(file)) return []
    const description = describe(file)
    const identity = identityOf(file, description)
    const nth = (namesakes.get(identity) ?? 0) + 1
    namesakes.set(identity, nth)
    const token = digest(`${nth} ${identity}`)
    const removed = shown.has(token) && !ticked.has(token)
    return { ...description, entry: entries[i], token, removed }
  })
}

export const remainingFiles = (field: FieldState): Stored[] =>
  storedFiles(field).filter(({ removed }) => !removed)

/** What the record is to hold, unless that is what it holds now. */
export const changeOf = (field: FieldState): { value: unknown } | undefined => {
  const { filled, options, value } = field
  if (!filled && !storedFiles(field).some(({ removed }) => removed)) return undefined
  const remaining = options.multiple ? remainingFiles(field).map(({ entry }) => entry) : []
  return { value: remaining.length > 0 ? [...remaining, ...toArray(value)] : value }
}

/** The one file that a record has is not the one that its page showed. */
export const wasReplaced = (field: FieldState): boolean => {
  const shown = textsOf(inputAt(field.input, '_shown'))
  const isSingle = !field.options.multiple && field.run.page.drawn !== undefined
  return (
    isSingle &&
    !field.run.isMerged &&
    storedFiles(field).some(({ token }) => !shown.includes(token))
  )
}
