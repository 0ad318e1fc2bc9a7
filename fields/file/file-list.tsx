// What stands under a file input: the record's files, those kept from earlier requests, and room
// for those just picked.
import type { Child } from 'hono/jsx'
import type { FormOptions } from '../../form/definition/form.ts'
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { preserve } from '../../markup/htmx.ts'
import { pickingRules, sayFor } from './picking.ts'
import { remainingFiles, type Stored, storedFiles } from './stored.ts'
import { type FileOptions, formatSize, keptOf, lossesOf } from './upload.ts'

type Props = InternalControl<FileOptions>

/** A strict policy lets a page show only its own site's pictures. */
const hasThumbnail = ({ name = '', url = '' }: Stored) =>
  /^\/[^/\\]/.test(url) && /\.(png|jpe?g|jfif|gif|webp|avif)$/i.test(name)

export const nameOf = ({ name }: Stored, { say }: FieldState) => name ?? say('fileUnnamed')

interface Box {
  id: string
  name: string
  value: string | undefined
  checked: boolean
}

const KeepBox = (props: Pick<Props, 'classes'> & { box: Box; label: string; children?: Child }) => (
  <div class={props.classes.choice}>
    <input type="checkbox" class={props.classes.checkbox} {...props.box} />
    <label class={props.classes.choiceLabel} for={props.box.id}>
      {props.label}
    </label>
    {props.children}
  </div>
)

const storedFile = ({ attrs, field, classes, say, locale }: Props, file: Stored) => {
  const { token, size, url, removed } = file
  const name = nameOf(file, field)
  // In a new tab, so that nothing typed is left behind.
  const link = url && (
    <a href={url} target="_blank" rel="noopener">
      {hasThumbnail(file) && <img src={url} alt="" loading="lazy" />}
      {say('fileOpen', { name })}
    </a>
  )
  if (field.node.readOnly) return <div data-hf-stored="">{link || name}</div>
  const box = { id: `${attrs.id}-_stored${token}`, name: `${attrs.name}._stored`, value: token }
  const label = size
    ? say('fileKeep', { name, size: formatSize(size, locale) })
    : say('fileKeepNamed', { name })
  return (
    <div data-hf-stored="">
      <input type="hidden" name={`${attrs.name}._shown`} value={token} />
      <KeepBox classes={classes} box={{ ...box, checked: !removed }} label={label}>
        {link}
      </KeepBox>
    </div>
  )
}

const keptFiles = ({ attrs: { id, name }, field, options, classes, say, locale }: Props) => {
  const code = !options.multiple && remainingFiles(field)[0] ? 'fileInstead' : 'fileKeep'
  return keptOf(field).map(({ file, handle }, i) => (
    <KeepBox
      classes={classes}
      box={{ id: `${id}-_${i}`, name: `${name}._kept`, value: handle, checked: true }}
      label={say(code, { name: file.name, size: formatSize(file.size, locale) })}
    />
  ))
}

export const FileList = (props: Props) => {
  const { attrs, field, classes, say } = props
  const { run } = field
  const { htmxSubmit } = run.settings as FormOptions
  return (
    <div id={`${attrs.id}-_kept`} data-hf-kept={JSON.stringify(pickingRules(field))}>
      {storedFiles(field).map((file) => storedFile(props, file))}
      {keptFiles(props)}
      {/* An Update shows no errors, but a file must never go missing unremarked. */}
      {run.drawOnly &&
        lossesOf(field).map(({ code, params }) => (
          <div class={classes.error} data-hf-lost="">
            {sayFor(field, code, params)}
          </div>
        ))}
      <div id={`${attrs.id}-_picked`} data-hf-picked="" {...(htmxSubmit && preserve)} />
      {htmxSubmit && (
        <progress
          id={`${attrs.id}-_sending`}
          aria-label={say('fileSending')}
          data-hf-sending=""
          hidden
        />
      )}
    </div>
  )
}
