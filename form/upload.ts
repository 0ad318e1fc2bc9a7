// Reads a file field: the files just sent, and those kept from earlier requests.
import { extensionsOf, typeOf } from './file-types.ts'
import { inputAt, textsOf } from './input.ts'
import { Problem, problem } from './messages.ts'
import { newTicket, now, seal, type Ticket, unseal } from './seal.ts'
import type { FieldState } from './state.ts'
import { fetchItem, putItem, storeOf } from './store.ts'

export interface FileLimits {
  /** Extensions and media types, such as `['image/*', '.pdf']`. By default any file. */
  accept?: readonly string[]
  /** The most bytes in each file: 10 MiB by default. */
  maxSize?: number
  /** With `multiple`, the most files: 10 by default. */
  maxFiles?: number
  /** For how many seconds a store keeps a file while the form is corrected: 3,600 by default. */
  keepFor?: number
}

export type FileOptions = FileLimits & { multiple?: boolean }
type FileField = FieldState<FileOptions>

/** A good file, and its handle once it is in the store. */
export interface Upload {
  file: File
  handle?: string
}

export const limitsOf = ({ maxSize = 10 * 2 ** 20, maxFiles = 10, multiple }: FileOptions) => ({
  size: maxSize,
  count: multiple ? maxFiles : 1,
})

/** Limits are written as both 5_000_000 and 5 * 2 ** 20, and each should read "5 MB". */
export const formatSize = (bytes: number, locale: string): string => {
  const base = bytes % 1000 ? 1024 : 1000
  const large = bytes >= base ** 2
  const amount = Math.floor((bytes / base ** (large ? 2 : 1)) * 10) / 10 || 0.1
  return amount.toLocaleString(locale, { style: 'unit', unit: large ? 'megabyte' : 'kilobyte' })
}

/** Without a path, and without the characters that could disguise an extension. */
const tidyName = (name = ''): string =>
  name.replace(/^.*[/\\]|[\p{Cc}\p{Bidi_C}]/gsu, '').slice(-255)

const inspect = async (field: FileField, sent: File | string): Promise<Upload | Problem> => {
  // A form that is not multipart sends only the name.
  if (typeof sent === 'string') return problem('fileAgain', { name: tidyName(sent) })
  const name = tidyName(sent.name)
  const { size } = limitsOf(field.options)
  if (sent.size > size) return problem('fileSize', { name, size: formatSize(size, field.locale) })
  if (sent.size === 0) return problem('fileEmpty', { name })
  let type: string | undefined = sent.type
  const allowed = extensionsOf(field.options.accept)
  if (allowed.length > 0) {
    const extension = allowed.find((ending) => name.toLowerCase().endsWith(ending))
    if (!extension) return problem('fileType', { name, types: allowed.join(', ') })
    type = await typeOf(sent, extension, allowed)
    if (!type) return problem('fileContent', { name })
  }
  return { file: new File([sent], name, { type }) }
}

const recall = async (field: FileField, handle: string): Promise<Upload | Problem> => {
  const store = await storeOf(field)
  const [ticket, name = '', type] =
    (store && (await unseal<[Ticket, string, string]>(field, handle))) ?? []
  const bytes = ticket && (await fetchItem(store, ticket))
  return bytes
    ? { file: new File([bytes as BlobPart], name, { type }), handle }
    : problem('fileExpired')
}

/** The good files. What is wrong with the others is left on the field. */
export const readUploads = async (field: FileField): Promise<Upload[]> => {
  const input = field.fresh ? undefined : field.input
  const { count } = limitsOf(field.options)
  const tooMany = problem('fileCount', { count })
  const good = async (readings: Promise<Upload | Problem>[]) =>
    (await Promise.all(readings)).filter(
      (reading): reading is Upload => !(reading instanceof Problem && field.fail(reading)),
    )
  // An untouched input sends a file with no name and no bytes.
  const sent = (input?.entries ?? []).filter((e) => (typeof e === 'string' ? e : e.name || e.size))
  const handles = [...new Set(textsOf(inputAt(input, '_kept')))]
  if (Math.max(sent.length, handles.length) > count) field.fail(tooMany)

  const added = await good(sent.length > count ? [] : sent.map((entry) => inspect(field, entry)))
  if (added[0] && !field.options.multiple) return added
  const kept = await good(handles.slice(0, count).map((handle) => recall(field, handle)))
  const isResent = ({ file: old }: Upload) =>
    added.some(({ file }) => file.name === old.name && file.size === old.size)
  const all = [...kept.filter((upload) => !isResent(upload)), ...added]
  return all.length > count && field.fail(tooMany) ? kept : all
}

/** Puts a file in the store, if there is one, and gives it a handle. */
export const keep = async (field: FileField, upload: Upload): Promise<void> => {
  const store = await storeOf(field)
  if (!store || upload.handle) return
  const { file } = upload
  const ticket = newTicket(now() + (field.options.keepFor ?? 3600))
  const handle = await seal(field, [ticket, file.name, file.type])
  try {
    await putItem(store, ticket, new Uint8Array(await file.arrayBuffer()))
    upload.handle = handle
  } catch (error) {
    // A store that is down must not cost the person everything else that they typed.
    console.error(error)
  }
}
