import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { FormOptions } from '../../form/definition/form.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import type { StoredFile } from '../../form/storage/stored-file.ts'
import { idList } from '../../markup/html.tsx'
import { isHtmx } from '../../markup/htmx.ts'
import type { OneOrMany } from '../../utils/collections.ts'
import { FileList, nameOf } from './file-list.tsx'
import { entriesOf, extensionsOf } from './file-types.ts'
import { fileMessages } from './messages.ts'
import { changeOf, remainingFiles, storedFiles, wasReplaced } from './stored.ts'
import {
  type FileLimits,
  type FileOptions,
  keep,
  keptOf,
  limitsOf,
  lossesOf,
  readUploads,
  uploadsOf,
} from './upload.ts'

const keepsStored = (field: FieldState) => remainingFiles(field).length > 0

/** A fragment's request has no files, which must not spoil the rows that a total is made from. */
const isLeftOut = ({ run }: FieldState) => run.partial

const kind: InternalKind<File | File[], FileOptions> = {
  name: 'file',
  messages: fileMessages,
  part: 'file',
  upload: (options) => {
    const { size, count } = limitsOf(options)
    const stated = options.maxSize ? size * (options.maxFiles ? count : 1) : 0
    return { accepted: size * count, stated }
  },
  verify: ({ accept }) => void extensionsOf(accept),
  attrs: ({ accept, multiple }) => ({
    type: 'file',
    multiple,
    // Media types make phones offer the camera; extensions cover loosely labelled files.
    accept: [...new Set([...entriesOf(accept), ...extensionsOf(accept)])].join() || undefined,
  }),
  write: () => [],
  blank: ({ multiple }) => (multiple ? [] : null),
  keepsStored: (field) => isLeftOut(field) || keepsStored(field),
  change: changeOf,
  wasReplaced,

  decode: async (field) => {
    field.loaded = isLeftOut(field) ? [] : await readUploads(field)
    const files = uploadsOf(field).map(({ file }) => file)
    return field.options.multiple && files[0] ? files : (files[0] ?? null)
  },

  load: async (field, carried) => {
    // After an htmx submit the input is preserved, and still holds what it sent.
    const preserved = (field.run.settings as FormOptions).htmxSubmit && isHtmx(field.c)
    for (const upload of preserved && !carried ? [] : uploadsOf(field)) {
      await keep(field, upload)
      if (!upload.handle) field.fail(problem('fileAgain', { name: upload.file.name }))
    }
    return field.loaded
  },

  carry: (field) => [
    ...storedFiles(field).flatMap(({ token, removed }) =>
      (removed ? ['._shown'] : ['._shown', '._stored']).map((suffix) => [suffix, token] as const),
    ),
    ...keptOf(field).map(({ handle }) => ['._kept', handle as string] as const),
    // A name with no file, or a blank handle, makes the next request ask for the file again.
    ...lossesOf(field).map(({ params: { name } }): [string, string] =>
      name ? ['', `${name}`] : ['._kept', ''],
    ),
  ],

  show: (field) => {
    const uploads = uploadsOf(field).map(({ file }) => file.name)
    const isReplaced = uploads.length > 0 && !field.options.multiple
    const stored = isReplaced ? [] : remainingFiles(field).map((file) => nameOf(file, field))
    return [...stored, ...uploads].join('\n')
  },

  control: ({ attrs, children, field, options, say }) => [
    <input
      {...attrs}
      required={Boolean(attrs.required) && !keptOf(field)[0] && !keepsStored(field)}
      aria-describedby={idList(attrs['aria-describedby'], `${attrs.id}-_kept`)}
    />,
    <span data-hf-drop="" aria-hidden="true">
      {say(options.multiple ? 'fileDropSeveral' : 'fileDrop')}
    </span>,
    children,
  ],

  content: FileList,
}

type Files<Many> = Many extends true ? File[] : File

/**
 * An upload, which gives a `File`, or with `multiple` an array of them. Given the `store` and
 * `secret` settings, a good file is kept while the rest of the form is corrected. A file that
 * `initial` describes can be kept, which gives no `File` even if one is `required`.
 *
 * @example
 * field.file({ required: true, accept: ['image/*', '.pdf'], maxSize: 2 * 2 ** 20 })
 */
export const file = <
  const Many extends boolean = false,
  Out = Files<Many>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
>(
  options?: FileLimits & { multiple?: Many } & Omit<
      FieldOptions<Files<Many>, Out, R, D, Shown, Key>,
      'default' | 'forceDefault' | 'filter' | 'fromStored'
    > & {
      /** Describes what `initial` holds, such as a storage key, as a file with a name and a URL. */
      fromStored?(
        stored: NoInfer<Out | (Many extends true ? readonly StoredFile[] : StoredFile)>,
      ): OneOrMany<StoredFile>
    },
): NoInfer<
  Field<
    Result<Out, R, Shown, Many extends true ? never : null>,
    Key,
    { absent: true; files: Many extends true ? [true] : true }
  >
> => createField(kind, { ...options })
