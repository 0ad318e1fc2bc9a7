import type { Child } from 'hono/jsx'
import type { Data, Names, ValidPart } from '../form/definition/data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { Control } from '../form/definition/kind.ts'
import type { Option } from '../form/definition/options.ts'
import { perRequest } from '../form/definition/settings.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { validValueOf } from '../form/resolver/valid-values.ts'
import { findField, loadForDrawing } from '../form/resolver/walk.ts'
import { allErrors, errorsOf, type FieldError, type FormErrors } from '../form/validation/errors.ts'
import { hiddenInputs } from '../markup/html.tsx'
import { htmlName, idOf, type RenderContext } from './context.ts'
import { controlAttrs, shownText, variantOf } from './control.tsx'
import { makesDigests } from './page-state.tsx'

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
  /** For the page's `<title>`: the form's name, after any word of errors and a wizard's step. */
  readonly pageTitle: string
  /** This request submitted this form. */
  readonly submitted: boolean
  /** The values of a valid submit. */
  readonly data: Data<F> | undefined
  /** After any submit, the values of the fields that are valid. */
  readonly values: ValidPart<Data<F>> | undefined
  readonly errors: FormErrors
  /** Every field in order, including those in groups and rows. */
  readonly fields: BoundField[]
  field(name: Names<F>): BoundField
  /** Not part of the public API. */
  readonly '~context': RenderContext
  /** Not public either. */
  readonly '~words': Words
}

export const fieldNamed = ({ root, id }: RenderContext, name: string): FieldState => {
  const field = findField(root, name)
  if (!field) throw new Error(`Form "${id}" has no field "${name}"`)
  return field
}

const bindField = (context: RenderContext, field: FieldState): BoundField => {
  const { renderer } = context
  const { name, label, hint, node } = field
  const text = shownText(field)
  const names = { id: idOf(context, field), name: htmlName(renderer, name), text }
  const bound: BoundField = {
    name,
    kind: node.kind.name,
    label,
    hint,
    attrs: controlAttrs(renderer, node, variantOf(field), names),
    text,
    options: field.offered,
    chosen: field.chosen,
    errors: errorsOf(field),
    shown: field.shown,
  }
  if (!makesDigests(context)) return bound
  // An edit page must know which controls it has, and reading `attrs` is the sign of one.
  return {
    ...bound,
    get attrs() {
      context.byHand ??= new Set()
      context.byHand.add(field)
      return bound.attrs
    },
  }
}

export const nameOf = ({ root }: RenderContext, title: Child): string =>
  typeof title === 'string' && title ? title : root.node.defaultLabel

const pageTitleOf = (context: RenderContext, formTitle: Child): string => {
  const { root, step, renderer } = context
  const name = nameOf(context, formTitle)
  const title = step ? `${step} – ${name}` : name
  return !root.run.drawOnly && root.failed ? renderer.say('errorTitle', { title }) : title
}

/** What the author gives a form, as opposed to its fields, for this request. */
type Words = Record<'title' | 'intro' | 'caption' | 'tokens', Child> & { labels: Child[] }

const wordsOf = async ({ renderer: { form, settings }, root }: RenderContext): Promise<Words> => {
  const { title, intro, caption, buttons, method } = form.options
  const { run, c } = root
  // In a GET form they would end up in the URL.
  const tokens =
    method !== 'get' && settings.hiddenInputs && (await perRequest(settings.hiddenInputs, c))
  return {
    title: title && (await resolveText(title, run)),
    intro: intro && (await resolveText(intro, run)),
    caption: caption && (await resolveText(caption, run)),
    tokens: tokens && hiddenInputs(Object.entries(tokens)),
    labels: buttons
      ? await Promise.all(buttons.map(({ label }) => resolveText(label, run)))
      : [run.say('submit')],
  }
}

const getter = (get: (context: RenderContext) => unknown): PropertyDescriptor => ({
  enumerable: true,
  get(this: BoundForm) {
    return get(this['~context'])
  },
})

/**
 * What is worked out only if a page asks. All forms share these getters: V8 puts one that is made
 * afresh in its old generation, where it keeps the whole request alive.
 */
const FIELDS = getter((context) =>
  context.root.children.flatMap((child) => child.all()).map((field) => bindField(context, field)),
)
const VERDICT = {
  values: getter(({ root }) => (root.run.mode === 'submit' ? validValueOf(root) : undefined)),
  errors: getter(({ root }) => allErrors(root)),
}

/** Does all the waiting that drawing needs, so that the components can be synchronous. */
export const bind = async <F extends Fields>(context: RenderContext): Promise<BoundForm<F>> => {
  const { root, id, renderer } = context
  const [words] = await Promise.all([wordsOf(context), !context.dryRun && loadForDrawing([root])])
  const submitted = root.run.mode === 'submit'
  const known: Record<Exclude<keyof BoundForm, 'fields' | keyof typeof VERDICT>, unknown> = {
    id,
    locale: renderer.locale,
    title: words.title,
    pageTitle: pageTitleOf(context, words.title),
    submitted,
    data: submitted && !root.failed ? root.value : undefined,
    field: (name: string) => bindField(context, fieldNamed(context, name)),
    '~context': context,
    '~words': words,
  }
  const form = root.run.drawOnly
    ? Object.assign(known, { values: undefined, errors: {} })
    : Object.defineProperties(known, VERDICT)
  return Object.defineProperty(form, 'fields', FIELDS) as BoundForm<F>
}
