import type { Child } from 'hono/jsx'
import type { FormDefinition } from '../form/define.ts'
import type { Templates, Theme } from '../form/look.ts'
import { memoize } from '../form/maybe.ts'
import { forLocale } from '../form/messages.ts'
import type { Node } from '../form/plan.ts'
import type { Settings } from '../form/settings.ts'
import type { FieldState, Run } from '../form/state.ts'
import { drawWith, type Stencil, stencil, toHtml } from '../widgets/markup.tsx'
import { standard, templates } from './themes/standard.tsx'

type Slots = Readonly<Record<string, string>>

/** All that cached markup may depend on, besides its node. It holds nothing of any request. */
export interface Style {
  form: FormDefinition
  settings: Settings
  locale: string
  say: Run['say']
  classes: Theme['classes']
  templates: Templates
  /** None if an author's function takes part in drawing, since it could read the request. */
  stencils: Map<Node, Record<string, Stencil<Slots, Slots>>> | undefined
}

/** One form, as it is drawn in one request. */
export interface Sheet {
  style: Style
  root: FieldState
  /** The form's element id, which starts every id inside it. */
  id: string
  /** What the form sends as `_form`. */
  token: string
  /** Where the form is mounted. */
  home: string
  action: string
  /** The form's URL with `_form` in its query, to which a fragment's parameter is added. */
  url: string
  /** Hidden inputs that travel with the form, such as the query of a GET form's page. */
  kept?: Child
  /** Stands in for the fields and buttons, given the buttons' labels. */
  layout?: (labels: Child[]) => Child
}

const styles = new WeakMap<Settings, (locale: string) => Partial<Style>>()

/** Settings are merged per definition, so they stand for the form as well. */
export const styleOf = (form: FormDefinition, { settings, locale, say }: Run): Style => {
  if (!styles.has(settings))
    styles.set(
      settings,
      memoize(() => ({}), 32),
    )
  const style = styles.get(settings)?.(locale) as Partial<Style>
  if (style.form) return style as Style
  const theme = settings.theme ?? standard
  const own = { ...theme.templates, ...settings.templates }
  const pure = [own, settings.messages, forLocale(settings.catalogues, locale)].every((table) =>
    Object.values(table ?? {}).every((entry) => typeof entry !== 'function'),
  )
  return Object.assign(style, {
    form,
    settings,
    locale,
    say,
    classes: theme.classes,
    templates: { ...templates, ...own },
    stencils: pure ? new Map() : undefined,
  })
}

/** Draws through the stencil that is kept for this node and variant. */
export const drawOnce = <Texts extends Slots, Html extends Slots>(
  style: Style,
  node: Node,
  variant: string | number,
  draw: (texts: Texts, html: Record<keyof Html, Child>) => Child,
  texts: Texts,
  html: Html,
): string => {
  if (!style.stencils) return toHtml(drawWith(draw, texts, html))
  let variants = style.stencils.get(node)
  if (!variants) {
    variants = {}
    style.stencils.set(node, variants)
  }
  variants[variant] ??= stencil(draw, texts, html) as Stencil<Slots, Slots>
  return variants[variant](texts, html)
}

/** A dash in a name is doubled, so `a-b` and `a.b` never share an id. */
export const idPart = (key: string): string => (key.includes('-') ? key.replaceAll('-', '--') : key)

export const idOf = (sheet: Sheet, { container, key }: FieldState): string =>
  container ? `${idOf(sheet, container)}-${idPart(key)}` : sheet.id

export const htmlName = ({ form }: Style, name: string): string =>
  form.options.prefix ? `${form.options.prefix}.${name}` : name
