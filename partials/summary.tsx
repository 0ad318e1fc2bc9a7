import type { Child } from 'hono/jsx'
import { errorsOf } from '../form/errors.ts'
import type { FieldState } from '../form/state.ts'
import { drawOnce, idOf, type Sheet } from './sheet.ts'
import { numberOf } from './slots.ts'

/** "Item 2: ", which tells apart the same message from different groups and rows. */
const whereabouts = (field: FieldState | undefined, own = true): string => {
  if (!field?.container) return ''
  const { label, node, container } = field
  const here = !node.key ? `${label} ${numberOf(field)}: ` : own || node.item ? '' : `${label}: `
  return whereabouts(container, false) + here
}

const item = ({ id, message }: Record<'id' | 'message', string>) => (
  <li>
    <a href={`#${id}`} data-hf-to="">
      {message}
    </a>
  </li>
)

const plainItem = ({ message }: Record<'id' | 'message', string>) => <li>{message}</li>

/** The errors in field order. It takes the focus, with scripts or without. */
export const summaryHtml = (sheet: Sheet): string => {
  const { style, root } = sheet
  if (root.run.lenient) return ''
  const seen = new Set<string>()
  let items = ''
  for (const field of root.all()) {
    if (field.problems.length === 0) continue
    const visible = field !== root && field.node.kind.frame !== 'none'
    // An error with no field to stand beside is always listed.
    if (visible && style.settings.errors === 'inline') continue
    for (const error of errorsOf(field)) {
      const texts = { id: idOf(sheet, field), message: whereabouts(field) + error.message }
      // A rule across fields gives each of them the same message.
      if (field.node.rules.length > 0 && seen.has(texts.message)) continue
      seen.add(texts.message)
      items += drawOnce(style, root.node, `item${visible}`, visible ? item : plainItem, texts, {})
    }
  }
  const { classes, templates, say } = style
  const box = ({ id }: { id: string }, html: { items: Child }) => (
    <div id={id} class={classes.summary} role="alert" tabindex={-1} autofocus>
      {templates.summary({
        title: <h2 class={classes.summaryTitle}>{say('problemTitle')}</h2>,
        list: <ul>{html.items}</ul>,
      })}
    </div>
  )
  return (
    items && drawOnce(style, root.node, 'summary', box, { id: `${sheet.id}-_summary` }, { items })
  )
}
