import type { Child } from 'hono/jsx'
import type { FieldState } from '../form/resolver/field-state.ts'
import type { DryRun } from './dry-run.ts'
import type { PageOwner } from './owner.ts'
import type { Renderer } from './renderer.ts'

/** One form, as it is drawn in one request. */
export interface RenderContext {
  renderer: Renderer
  root: FieldState
  /** The form's element id, which starts every id inside it. */
  id: string
  /** What the form sends as `_form`. */
  token: string
  /** Where the form is mounted. */
  mountUrl: string
  action: string
  /** The form's URL with `_form` in its query, to which a fragment's parameter is added. */
  url: string
  /** Whose values it shows, if it is a form that edits something. */
  owner?: (() => PageOwner) | undefined
  /** Hidden inputs that travel with the form, such as the query of a GET form's page. */
  hiddenInputs?: Child
  /** The fields whose controls the author's page has drawn by hand. */
  byHand?: Set<FieldState>
  /** The lists whose shared request an author's layout has drawn. */
  batched?: Set<FieldState>
  /** Throws if an edit page with these controls is too large to be sent back. */
  checkSize?: (html: string) => void
  /** The form is not to be drawn, and only leaves this run's marker. */
  dryRun?: DryRun | undefined
  /** A wizard's step, in words, for the page's title. */
  step?: string
  /** Stands in for the fields and buttons, given the buttons' labels. */
  layout?: (labels: Child[]) => Child
}

/** A dash in a name is doubled, so `a-b` and `a.b` never share an id. */
export const idPart = (key: string): string => (key.includes('-') ? key.replaceAll('-', '--') : key)

export const idOf = (context: RenderContext, { container, key }: FieldState): string =>
  container ? `${idOf(context, container)}-${idPart(key)}` : context.id

export const htmlName = ({ form }: Renderer, name: string): string =>
  form.options.prefix ? `${form.options.prefix}.${name}` : name
