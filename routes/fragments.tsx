// The replies that htmx asks for. Each resolves one field and what that field needs, no more.
import type { Context } from 'hono'
import { errorsOf } from '../form/errors.ts'
import { wasHidden } from '../form/open.ts'
import { applyRule, open, settle } from '../form/resolve.ts'
import { addRow } from '../form/rows.ts'
import type { FieldState } from '../form/state.ts'
import { find, prepare } from '../form/tree.ts'
import { bodyHtml, contentHtml, rowHtml } from '../partials/draw.tsx'
import { errorsHtml } from '../partials/frame.tsx'
import type { Sheet } from '../partials/sheet.ts'
import { isConditional, isLive } from '../partials/wiring.tsx'
import { replyHeaders, type Swap } from '../widgets/htmx.ts'
import { refuse } from './refuse.ts'

/** Markup to swap in, or `undefined` to leave the page as it is. */
type Answer = (
  sheet: Sheet,
  field: FieldState,
  query: URLSearchParams,
) => Promise<string | undefined>

interface Fragment {
  exists(field: FieldState): boolean
  answer: Answer
  swap?: Swap
}

const ready = async (field: FieldState): Promise<boolean> => {
  const fields = [field, ...field.node.guests.map((guest) => field.relative(guest))]
  await Promise.all(fields.map(settle))
  await prepare(fields)
  return field.active
}

const verdict: Answer = async ({ style }, field, query) => {
  await settle(field)
  for (const rule of field.node.rules) if (rule.owner !== field.node) await applyRule(rule, field)
  // A change elsewhere must not scold someone for a field that they have yet to reach.
  const unreached = !field.filled || field.problems[0]?.code === 'notOffered'
  const unfinished = field.node.kind.join && field.children.some((part) => part.blank)
  const quiet = (query.has('_quiet') && unreached) || (unfinished && !field.blank)
  return quiet ? '' : errorsHtml(style, errorsOf(field))
}

export const fragments: Record<'_options' | '_when' | '_row' | '_validate', Fragment> = {
  _options: {
    exists: ({ node }) => Boolean(node.kind.content),
    answer: async (sheet, field) => ((await ready(field)) ? contentHtml(sheet, field) : undefined),
  },
  _when: {
    exists: ({ node }) => isConditional(node),
    answer: async (sheet, field) => {
      await open(field)
      // A field that stays is left alone, with whatever has been typed into it.
      if (field.active !== wasHidden(field)) return undefined
      await ready(field)
      return bodyHtml(sheet, field)
    },
  },
  _row: {
    exists: ({ node }) => Boolean(node.item) && !node.locked,
    swap: 'beforeend',
    answer: async (sheet, rows) => {
      const row = rows.child(addRow(rows))
      return (await ready(row)) ? rowHtml(sheet, row) : undefined
    },
  },
  _validate: { exists: ({ node, run }) => isLive(node, run.settings), answer: verdict },
}

export type FragmentName = keyof typeof fragments

export const fragmentIn = (query: URLSearchParams): FragmentName | undefined =>
  (Object.keys(fragments) as FragmentName[]).find((name) => query.has(name))

export const answerFragment = async (
  c: Context,
  sheet: Sheet,
  name: FragmentName,
  query: URLSearchParams,
): Promise<Response> => {
  const { exists, answer, swap } = fragments[name]
  const field = find(sheet.root, query.get(name) as string)
  if (!field || !exists(field)) return refuse(404, `No field of this form answers ${name}.`)
  const html = await answer(sheet, field, query)
  return c.html(html ?? '', 200, replyHeaders({ swap: html === undefined ? 'none' : swap }))
}
