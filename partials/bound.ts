import type { Child } from 'hono/jsx'
import type { Data, Names } from '../form/data.ts'
import { allErrors, errorsOf, type FieldError, type FormErrors } from '../form/errors.ts'
import type { Fields } from '../form/field.ts'
import type { Control } from '../form/kind.ts'
import { speak } from '../form/open.ts'
import type { Option } from '../form/options.ts'
import { perRequest } from '../form/settings.ts'
import type { FieldState } from '../form/state.ts'
import { find, prepare } from '../form/tree.ts'
import { hiddenInputs, toHtml } from '../widgets/markup.tsx'
import { controlAttrs, shownText, variantOf } from './control.tsx'
import { htmlName, idOf, type Sheet } from './sheet.ts'

/** One field in one request, for markup written by hand. */
export interface BoundField {
  name: string
  /** The kind's name, such as `select`. */
  kind: string
  label: string
  hint: Child
  /** Everything its control needs, ready to spread. */
  attrs: Control['attrs']
  /** What was typed, or the initial value written out. */
  text: string
  options: readonly Option[]
  chosen: readonly Option[]
  errors: FieldError[]
  /** Its `when` holds. */
  shown: boolean
}

/** One form in one request, ready to be drawn. */
export interface BoundForm<F extends Fields = Fields> {
  /** The id of the `<form>` element. */
  readonly id: string
  readonly locale: string
  readonly title: Child
  /** This request submitted this form. */
  readonly submitted: boolean
  /** The values of a valid submit. */
  readonly data: Data<F> | undefined
  readonly errors: FormErrors
  /** Every field in order, including those in groups and rows. */
  readonly fields: BoundField[]
  field(name: Names<F>): BoundField
  /** Not part of the public API. */
  readonly '~sheet': Sheet
  /** The title, introduction, caption, button labels and tokens, as markup. Not public either. */
  readonly '~words': Readonly<Record<string, string>>
}

export const fieldNamed = ({ root, id }: Sheet, name: string): FieldState => {
  const field = find(root, name)
  if (!field) throw new Error(`Form "${id}" has no field "${name}"`)
  return field
}

const bindField = (sheet: Sheet, field: FieldState): BoundField => {
  const { style } = sheet
  const { name, label, hint, node } = field
  const text = shownText(field)
  const names = { id: idOf(sheet, field), name: htmlName(style, name), text }
  return {
    name,
    kind: node.kind.name,
    label,
    hint,
    attrs: controlAttrs(style, node, variantOf(field), names),
    text,
    options: field.offered,
    chosen: field.chosen,
    errors: errorsOf(field),
    shown: field.active,
  }
}

/** Does all the waiting that drawing needs, so that the components can be synchronous. */
export const bind = async <F extends Fields>(sheet: Sheet): Promise<BoundForm<F>> => {
  const { root, id, style } = sheet
  const { intro, caption, buttons = [] } = style.form.options
  const { run } = root
  const title = style.form.options.title && (await speak(style.form.options.title, run))
  const words: Record<string, string> = { title: toHtml(title) }
  if (intro) words.intro = toHtml(await speak(intro, run))
  if (caption) words.caption = toHtml(await speak(caption, run))
  for (const [i, { label }] of buttons.entries())
    words[`button${i}`] = toHtml(await speak(label, run))
  // In a GET form they would end up in the URL.
  if (style.settings.hiddenInputs && style.form.options.method !== 'get') {
    words.tokens = toHtml(
      hiddenInputs(Object.entries(await perRequest(style.settings.hiddenInputs, root.c))),
    )
  }
  await prepare([root])
  const submitted = root.run.mode === 'submit'
  return {
    id,
    locale: style.locale,
    title,
    submitted,
    get data() {
      return submitted && !root.failed ? (root.value as Data<F>) : undefined
    },
    get errors() {
      return allErrors(root)
    },
    get fields() {
      return root.children.flatMap((child) => child.all()).map((field) => bindField(sheet, field))
    },
    field: (name) => bindField(sheet, fieldNamed(sheet, name)),
    '~sheet': sheet,
    '~words': words,
  }
}
