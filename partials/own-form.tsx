// Forms cannot nest: an inner `</form>` would end the outer one. So a widget's form that finds itself
// inside a `<Form>` is drawn after it, empty, and its controls stay in place and name it as their owner.
import { raw } from 'hono/html'
import { type Child, useContext } from 'hono/jsx'
import type { HtmlEscapedString } from 'hono/utils/html'
import type { Attrs } from '../form/definition/theme.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { drawn, toHtml } from '../markup/draw.ts'
import { after } from '../utils/async.ts'
import { InsideForm } from './inside-form.ts'

type Markup = HtmlEscapedString | Promise<HtmlEscapedString>

interface Outer {
  id: string
  moved: Child[]
}

/** The `<Form>`s that are being drawn, by their roots. A fragment has none, and may keep its forms. */
const outers = new WeakMap<FieldState, Outer>()

/** Gives the list that forms are moved to while this `<Form>` is drawn. */
export const takeInnerForms = (root: FieldState, id: string): Child[] => {
  const moved: Child[] = []
  outers.set(root, { id, moved })
  return moved
}

/** A `<Form>`, and then the forms that were moved out of it. */
export const withMovedForms = (form: Markup, moved: Child[]): Markup =>
  after(form, (html) => (moved.length === 0 ? html : raw(html + toHtml(moved), html.callbacks)))

/** Text is escaped, so these can only be tags. */
const UNOWNED_CONTROL = /<(input|select|textarea|button)(?![^>]* form=)(?=[ />])/g

interface OwnFormProps {
  /** The form's id even if it is moved, for controls elsewhere that name it. */
  owner?: string
  attrs: Attrs
  children: Child
}

/** A widget's own `<form>`, which may stand anywhere. */
export const OwnForm = ({ attrs, children, ...props }: OwnFormProps) => {
  const root = useContext(InsideForm)
  const outer = root && outers.get(root)
  if (!outer)
    return (
      <form id={props.owner} {...attrs}>
        {children}
      </form>
    )
  const { id, class: look, ...behaviour } = attrs
  const owner = props.owner ?? `${outer.id}-_moved${outer.moved.length}`
  outer.moved.push(<form {...behaviour} id={owner} hidden />)
  const box: Attrs = { id, class: look }
  const controls = drawn(() => toHtml(<div {...box}>{children}</div>))
  return after(controls, (html) =>
    raw(html.replace(UNOWNED_CONTROL, `<$1 form="${owner}"`), html.callbacks),
  )
}
