// Reads a file field: the files just sent, and those kept from earlier requests.

import { Problem, problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { inputAt, textsOf } from '../../form/resolver/input.ts'
import { digestOf, newTicket, now, seal, type Ticket, unseal } from '../../form/storage/signing.ts'
import { fetchItem, hasStore, putItem } from '../../form/storage/store.ts'
import { checkedLimit } from '../../utils/limit.ts'
import { extensionsOf, typeOf, typeOfAny, usualExtensionsOf } from './file-types.ts'
import { roomOf } from './room.ts'
import { remainingFiles } from './stored.ts'

export interface FileLimits {
  /** Extensions and media types, such as `['image/*', '.pdf']`. By default any file. */
  accept?: readonly string[]
  /** The most bytes in each file: 10 MiB by default. */
  maxSize?: number
  /** With `multiple`, the most files, stored ones included: 10 by default. */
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

export const uploadsOf = (field: FieldState) => (field.loaded ?? []) as Upload[]

export const keptOf = (field: FieldState) => uploadsOf(field).filter(({ handle }) => handle)

/** The problems that mean a chosen file is gone. */
export const lossesOf = (field: FieldState) =>
  field.problems.filter(({ code }) => code.startsWith('file'))

export const typesInWords = ({ accept }: FileOptions) => usualExtensionsOf(accept).join(', ')

export const limitsOf = ({ maxSize = 10 * 2 ** 20, maxFiles = 10, multiple }: FileOptions) => ({
  size: checkedLimit('maxSize', maxSize),
  count: multiple ? checkedLimit('maxFiles', maxFiles) : 1,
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
  if (sent.size > size)
    return problem('fileSize', { name, size: formatSize(size, field.run.locale) })
  if (sent.size === 0) return problem('fileEmpty', { name })
  const allowed = extensionsOf(field.options.accept)
  const extension = allowed.find((ending) => name.toLowerCase().endsWith(ending))
  if (allowed.length > 0 && !extension) {
    return problem('fileType', { name, types: typesInWords(field.options) })
  }
  const type = await (extension ? typeOf(sent, extension, allowed) : typeOfAny(sent, name))
  if (!type) return problem('fileContent', { name })
  // Some runtimes copy the bytes for a new File.
  const isAsSent = name === sent.name && type === sent.type
  return { file: isAsSent ? sent : new File([sent], name, { type }) }
}

/** What is said of a file that does not fit beside the form's others. */
export const totalParams = ({ run }: FieldState, name: string) => ({
  name,
  size: formatSize(run.fileBytes ?? 0, run.locale),
})

/** It waits for the kept files that are being read, so that a new file does not displace one. */
const admit = (field: FileField, upload: Upload): Promise<Upload | Problem> => {
  const { file } = upload
  const room = roomOf(field)
  return room.inTurn(() =>
    room.admit(`${field.name} ${file.name} ${file.size}`, file)
      ? upload
      : problem('fileTotal', totalParams(field, file.name)),
  )
}

/** A handle from version 0.1 has no digest. */
type Handle = [ticket: Ticket, name: string, type: string, digest?: string]

const isBytes = (item: unknown): item is BlobPart =>
  ArrayBuffer.isView(item) || item instanceof ArrayBuffer || item instanceof Blob

/** Nothing if the file is gone. Throws if the store fails, or gives anything but that file. */
const fetchFile = async (field: FileField, [ticket, name, type, digest]: Handle) => {
  const item = await fetchItem(field, ticket)
  if (!item) return undefined
  const file = new File(isBytes(item) ? [item] : [], name, { type })
  if (file.size === 0 || (digest && digest !== (await digestOf(file)))) {
    throw new Error(`The store gave back something other than the file of field "${field.name}"`)
  }
  return file
}

const recall = (field: FileField, handle: string): Promise<Upload | Problem> => {
  const room = roomOf(field)
  return room.inTurn(async () => {
    const contents = hasStore(field) && (await unseal<Handle>(field, handle))
    if (!contents) return problem('fileExpired')
    const [ticket, name] = contents
    const noRoom = problem('fileTotal', totalParams(field, name))
    if (room.isFull && !room.get(ticket)) return noRoom
    const file = room.get(ticket) ?? (await fetchFile(field, contents).catch(console.error))
    if (!file) return problem('fileExpired')
    if (room.admit(ticket, file)) return { file, handle }
    room.isFull = true
    return noRoom
  })
}

const isSameFile = async (a: File, b: File): Promise<boolean> =>
  a.name === b.name && a.size === b.size && (await digestOf(a)) === (await digestOf(b))

const isAmong = async ({ file }: Upload, others: readonly Upload[]): Promise<boolean> =>
  (await Promise.all(others.map((other) => isSameFile(file, other.file)))).includes(true)

/** The good files. What is wrong with the others is left on the field. */
export const readUploads = async (field: FileField): Promise<Upload[]> => {
  const input = field.unbound ? undefined : field.input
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
  const admitted = (uploads: Upload[]) => good(uploads.map((upload) => admit(field, upload)))
  const readKept = () => good(handles.slice(0, count).map((handle) => recall(field, handle)))
  if (!field.options.multiple) {
    const replacement = await admitted(added)
    return replacement.length > 0 ? replacement : readKept()
  }
  const kept = await readKept()
  const fresh: Upload[] = []
  for (const upload of added) if (!(await isAmong(upload, kept))) fresh.push(upload)
  const all = [...kept, ...(await admitted(fresh))]
  // A record that already has too many may keep them, but gets no more.
  const stored = remainingFiles(field).length
  return all.length > Math.max(count - stored, 0) && field.fail(tooMany) ? kept : all
}

const store = async (field: FileField, upload: Upload): Promise<void> => {
  const { file } = upload
  const ticket = newTicket(now() + checkedLimit('keepFor', field.options.keepFor ?? 3600))
  const handle = await seal(field, [ticket, file.name, file.type, await digestOf(file)])
  try {
    await putItem(field, ticket, new Uint8Array(await file.arrayBuffer()))
    upload.handle = handle
  } catch (error) {
    // A store that is down must not cost the person everything else that they typed.
    console.error(error)
  }
}

/** Puts a file in the store, if there is one, and gives it a handle. */
export const keep = async (field: FileField, upload: Upload): Promise<void> => {
  if (hasStore(field) && !upload.handle) await roomOf(field).inTurn(() => store(field, upload))
}
