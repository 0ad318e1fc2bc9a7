import type { Child } from 'hono/jsx'
import type { FieldState } from '../form/resolver/field-state.ts'
import { errorsOf } from '../form/validation/errors.ts'
import { flatten } from '../markup/html.tsx'
import { idOf, type RenderContext } from './context.ts'
import { drawOnce } from './renderer.ts'
import { numberOf } from './slots.ts'

/** "Item 2: ", which tells apart the same message from different groups and rows. */
const locationOf = (
  field: FieldState | undefined,
  number: (row: FieldState) => string,
  own = true,
): string => {
  if (!field?.container) return ''
  const { label, node, container } = field
  const here = !node.key ? `${label} ${number(field)}: ` : own || node.item ? '' : `${label}: `
  return locationOf(container, number, false) + here
}

type Line = Record<'id' | 'location' | 'message', string>

const item = ({ id, location, message }: Line) => (
  <li>
    <a href={`#${id}`} data-hf-to={location}>
      {message}
    </a>
  </li>
)

const plainItem = ({ message }: Line) => <li>{message}</li>

/** The errors in field order. It takes the focus, with scripts or without. */
export const summaryHtml = (context: RenderContext): string => {
  const { renderer, root } = context
  if (root.run.drawOnly) return ''
  // Rows move, so the script is told where to read each one's number.
  const liveNumber = (row: FieldState) => `{#${idOf(context, row)}-_field ${numberOf(row)}}`
  const seen = new Set<string>()
  let items = ''
  for (const field of root.all()) {
    if (field.problems.length === 0) continue
    const visible = field !== root && field.node.kind.frame !== 'none'
    // An error with no field to stand beside is always listed.
    if (visible && renderer.settings.errors === 'inline') continue
    for (const error of errorsOf(field)) {
      const message = locationOf(field, numberOf) + error.message
      const texts = { id: idOf(context, field), location: locationOf(field, liveNumber), message }
      // A rule across fields gives each of them the same message.
      if (field.node.rules.length > 0 && seen.has(texts.message)) continue
      seen.add(texts.message)
      const draw = visible ? item : plainItem
      items += root.run.budget.draw(() =>
        flatten(drawOnce(renderer, root.node, `item${visible}`, draw, texts, {})),
      )
    }
  }
  const { classes, templates, say } = renderer
  // The focus has it read once. As a live region it would be read again, and at every fix.
  const box = ({ id }: { id: string }, html: { items: Child }) => (
    <div
      id={id}
      class={classes.summary}
      role="alert"
      aria-live="off"
      tabindex={-1}
      autofocus
      data-hf-summary=""
    >
      {templates.summary({
        title: <h2 class={classes.summaryTitle}>{say('problemTitle')}</h2>,
        list: <ul>{html.items}</ul>,
      })}
    </div>
  )
  return (
    items &&
    drawOnce(renderer, root.node, 'summary', box, { id: `${context.id}-_summary` }, { items })
  )
}
