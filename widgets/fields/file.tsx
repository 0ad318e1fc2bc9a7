import type { FormOptions } from '../../form/define.ts'
import { uploads } from '../../form/english/uploads.ts'
import type { Field, FieldOptions, Requirement, Result, StoreKey } from '../../form/field.ts'
import { extensionsOf } from '../../form/file-types.ts'
import { defineKind } from '../../form/kind.ts'
import { problem } from '../../form/messages.ts'
import type { NoParents, Parents } from '../../form/parents.ts'
import type { FieldState } from '../../form/state.ts'
import {
  type FileLimits,
  type FileOptions,
  formatSize,
  keep,
  limitsOf,
  readUploads,
  type Upload,
} from '../../form/upload.ts'
import { isHtmx } from '../htmx.ts'

const uploadsOf = (field: FieldState) => (field.loaded ?? []) as Upload[]

const keptOf = (field: FieldState) => uploadsOf(field).filter(({ handle }) => handle)

/** The problems that mean a chosen file is gone. */
const lossesOf = (field: FieldState) => field.problems.filter(({ code }) => code.startsWith('file'))

const make = defineKind<File | File[], FileOptions>({
  name: 'file',
  messages: uploads,
  part: 'file',
  upload: (options) => limitsOf(options).size * limitsOf(options).count,
  verify: ({ accept }) => void extensionsOf(accept),
  attrs: ({ accept, multiple }) => ({
    type: 'file',
    multiple,
    // Media types make phones offer the camera; extensions cover loosely labelled files.
    accept: accept && [...new Set([...accept, ...extensionsOf(accept)])].join(),
  }),
  write: () => [],
  blank: ({ multiple }) => (multiple ? [] : null),

  decode: async (field) => {
    field.loaded = await readUploads(field)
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
    ...keptOf(field).map(({ handle }) => ['._kept', handle as string] as const),
    // A name with no file, or a blank handle, makes the next request ask for the file again.
    ...lossesOf(field).map(({ params: { name } }): [string, string] =>
      name ? ['', `${name}`] : ['._kept', ''],
    ),
  ],

  show: (field) =>
    uploadsOf(field)
      .map(({ file }) => file.name)
      .join('\n'),

  control: ({ attrs, children, field }) => [
    <input
      {...attrs}
      required={Boolean(attrs.required) && !keptOf(field)[0]}
      aria-describedby={`${attrs['aria-describedby']} ${attrs.id}-_kept`}
    />,
    children,
  ],

  content: ({ attrs: { id, name }, field, classes, say, locale }) => (
    <div id={`${id}-_kept`} data-hf-kept="">
      {keptOf(field).map(({ file, handle }, i) => (
        <div class={classes.choice}>
          <input
            type="checkbox"
            class={classes.checkbox}
            id={`${id}-_${i}`}
            name={`${name}._kept`}
            value={handle}
            checked
          />
          <label class={classes.choiceLabel} for={`${id}-_${i}`}>
            {say('fileKeep', { name: file.name, size: formatSize(file.size, locale) })}
          </label>
        </div>
      ))}
      {/* An Update shows no errors, but a file must never go missing unremarked. */}
      {field.run.lenient &&
        lossesOf(field).map(({ code, params }) => (
          <div class={classes.error}>{say(code, params)}</div>
        ))}
    </div>
  ),
})

type Files<Many> = Many extends true ? File[] : File

/**
 * An upload, which gives a `File`, or with `multiple` an array of them. Given the `store` and
 * `secret` settings, a good file is kept while the rest of the form is corrected.
 *
 * @example
 * field.file({ required: true, accept: ['image/*', '.pdf'], maxSize: 2 * 2 ** 20 })
 */
export const file = make as <
  const Many extends boolean = false,
  Out = Files<Many>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
>(
  options?: FileLimits & { multiple?: Many } & Omit<
      FieldOptions<Files<Many>, Out, R, D, Shown, Key>,
      'default' | 'forceDefault' | 'filter'
    >,
) => NoInfer<Field<Result<Out, R, Shown, Many extends true ? never : null>, Key>>
