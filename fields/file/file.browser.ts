// Checks files as they are picked or dropped, and shows those that pass.
import { all, attribute, create, fieldOf, on, part, setAttribute } from '../../public/dom.ts'
import { setError } from '../../public/field-state.ts'
import type { PickingRules } from './picking-rules.ts'

const INPUT = '[data-hf-field] [type=file]'
/** Twice the height at which it is shown, for dense screens. */
const PREVIEW_HEIGHT = 128

const faultOf = ({ name, size }: File, rules: PickingRules): string | undefined => {
  if (size > rules.size) return rules.tooLarge
  if (size === 0) return rules.empty
  if (!rules.endings.some((ending) => name.toLowerCase().endsWith(ending))) return rules.wrongType
}

/** The bytes that the form's other file inputs would send. */
const bytesBeside = (input: HTMLInputElement): number =>
  all<HTMLInputElement>(document, INPUT)
    .filter((other) => other !== input && other.form === input.form)
    .flatMap((other) => [...(other.files ?? [])])
    .reduce((sum, { size }) => sum + size, 0)

/** On a canvas, because a strict policy refuses `blob:` and `data:` images. */
const preview = async (file: File, line: Element) => {
  const picture = await createImageBitmap(file, { resizeHeight: PREVIEW_HEIGHT })
  const canvas = create('canvas', { width: picture.width, height: picture.height })
  canvas.getContext('2d')?.drawImage(picture, 0, 0)
  line.prepend(canvas)
}

const lineFor = (file: File) => {
  const line = create('div', {}, file.name)
  // What this browser cannot read as a picture is shown by its name alone.
  preview(file, line).catch(() => {})
  return line
}

on('change', INPUT, (input: HTMLInputElement) => {
  const field = fieldOf(input)
  const kept = field && part(field, 'kept')
  if (!kept) return
  const rules: PickingRules = JSON.parse(attribute(kept, 'data-hf-kept'))
  const accepted = new DataTransfer()
  const errors = new Set<string>()
  let room = rules.count - (input.multiple ? all(kept, ':checked').length : 0)
  let bytesLeft = rules.total - bytesBeside(input)
  for (const file of input.files ?? []) {
    const fault =
      faultOf(file, rules) ??
      (room > 0 ? undefined : rules.tooMany) ??
      (file.size <= bytesLeft ? undefined : rules.noRoom)
    if (fault) errors.add(fault.replaceAll('{name}', () => file.name))
    else {
      accepted.items.add(file)
      room--
      bytesLeft -= file.size
    }
  }
  part(field, 'picked')?.replaceChildren(...[...accepted.files].map(lineFor))
  if (errors.size === 0) return setError(field)
  input.files = accepted.files
  const lines = [...errors].map((error) =>
    create('div', {}, create('span', { 'data-hf-unseen': true }, `${rules.prefix} `), error),
  )
  // No summary will tell of it, so it shows even in a form that has its errors only there.
  setAttribute(part(field, 'error'), 'data-hf-unseen', false)
  setError(field, ...lines)
})

on('reset', 'form', (form) => {
  for (const picked of all(form, '[data-hf-picked]')) picked.replaceChildren()
})

// The input itself takes a drop, with scripts or without. This only lights it up.
on(['dragenter', 'dragleave', 'drop'], INPUT, (input, { type }) => {
  setAttribute(input, 'data-hf-dragover', type === 'dragenter')
})
