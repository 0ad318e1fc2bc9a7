// A browser's media type is only the operating system's guess from the name (Windows calls CSV
// `application/vnd.ms-excel`), so files are judged by their extension and their first bytes.
import { FORMATS, type Format, SCRIPTABLE_FORMATS } from './formats.ts'

const KNOWN = [...FORMATS, ...SCRIPTABLE_FORMATS]
const UNKNOWN_TYPE = 'application/octet-stream'

/** `accept` as HTML spells it: `PDF` and `*.pdf` are `.pdf`. None at all means any file. */
export const entriesOf = (accept: readonly string[] = []): string[] => {
  const entries = accept
    .flatMap((entry) => entry.toLowerCase().split(','))
    .map((entry) => entry.replace(/;.*/, '').trim())
    .filter(Boolean)
  if (entries.some((entry) => /^\*([./]\*)?$/.test(entry))) return []
  return entries.map((entry) => (entry.includes('/') ? entry : entry.replace(/^\*?\.?/, '.')))
}

const formatsOf = (type: string): Format[] => {
  const found = type.endsWith('/*')
    ? FORMATS.filter(({ types }) => types[0]?.startsWith(type.slice(0, -1)))
    : KNOWN.filter(({ types }) => types.includes(type))
  if (!found[0]) throw new Error(`"${type}" is not a known type. Give extensions, as in ".stl"`)
  return found
}

const formatOf = (extension: string, among = FORMATS) =>
  among.find(({ extensions }) => extensions.includes(extension))

/** One extension for each format that `.pdf`, `application/pdf` or `image/*` stands for. */
export const usualExtensionsOf = (accept?: readonly string[]): string[] => [
  ...new Set(
    entriesOf(accept).flatMap((entry) =>
      entry.startsWith('.')
        ? entry
        : formatsOf(entry).flatMap(({ extensions }) => extensions.slice(0, 1)),
    ),
  ),
]

/** Those extensions in all their spellings. */
export const extensionsOf = (accept?: readonly string[]): string[] => [
  ...new Set(
    usualExtensionsOf(accept).flatMap((usual) => formatOf(usual, KNOWN)?.extensions ?? usual),
  ),
]

const isPicture = (format: Format | undefined) => format?.types[0]?.startsWith('image/')

/** The media type of a file that has `extension`, or nothing if its content says otherwise. */
export const typeOf = async (file: File, extension: string, allowed: readonly string[]) => {
  const claimed = formatOf(extension)
  if (!claimed) return UNKNOWN_TYPE
  if (!claimed.start) return claimed.types[0]
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 1024).arrayBuffer()))
  // Pictures are often saved under another picture format's extension.
  const others = isPicture(claimed) ? allowed.map((other) => formatOf(other)).filter(isPicture) : []
  return [claimed, ...others].find((format) => format?.start?.test(start))?.types[0]
}

/** For a field that takes any file. The sender's own claim could have a page served as HTML. */
export const typeOfAny = async (file: File, name: string): Promise<string> => {
  const extension = name.slice(name.lastIndexOf('.')).toLowerCase()
  const known = FORMATS.flatMap(({ extensions }) => extensions)
  return (await typeOf(file, extension, known)) ?? UNKNOWN_TYPE
}
