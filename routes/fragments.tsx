// The replies that htmx asks for. Each resolves one field and what that field needs, no more.
import type { Context } from 'hono'
import { withContainers, withMembers } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { wasHiddenByWhen } from '../form/resolver/page.ts'
import { applyRule, initialise, resolve } from '../form/resolver/resolve.ts'
import { rerun } from '../form/resolver/run.ts'
import { findField, loadForDrawing } from '../form/resolver/walk.ts'
import { errorsOf } from '../form/validation/errors.ts'
import { escapeText } from '../markup/html.tsx'
import type { Swap } from '../markup/htmx.ts'
import { idOf, type RenderContext } from '../partials/context.ts'
import { bodyHtml, contentHtml } from '../partials/field.tsx'
import { errorsHtml } from '../partials/frame.tsx'
import { repeatOf } from '../partials/repeat.ts'
import { isConditional, isLive } from '../partials/requests.tsx'
import { drawFragment } from './draw-fragment.tsx'
import { fragmentReply } from './fragment-reply.ts'
import { refuse } from './refuse.ts'

/** Markup to swap in, or `undefined` to leave the page as it is. */
type Answer = (
  context: RenderContext,
  field: FieldState,
  query: URLSearchParams,
) => Promise<string | undefined>

interface Fragment {
  exists(field: FieldState): boolean
  answer: Answer
  swap?: Swap
}

const ready = async (field: FieldState): Promise<boolean> => {
  const nodes = withMembers(field.node).flatMap((node) => [node, ...node.nested])
  const fields = [...new Set(nodes)].map((node) => field.relative(node))
  await Promise.all(fields.map(resolve))
  await loadForDrawing(fields)
  return field.shown
}

const validationErrors: Answer = async ({ renderer }, field, query) => {
  await resolve(field)
  for (const rule of field.node.rules) if (rule.owner !== field.node) await applyRule(rule, field)
  // A change elsewhere must not scold someone for a field that they have yet to reach.
  const unreached = !field.filled || field.problems[0]?.code === 'notOffered'
  const unfinished = field.node.kind.join && field.children.some((part) => part.blank)
  // Whether it is needed depends on the rest of its optional group, which the submit will show.
  const isOptional = withContainers(field.node.container).some(({ options }) => options.optional)
  const quiet =
    (query.has('_quiet') && unreached) ||
    (isOptional && field.blank) ||
    (unfinished && !field.blank)
  return quiet ? '' : errorsHtml(renderer, errorsOf(field))
}

/** Only the options are swapped, so the script moves word of a dropped choice to the error's place. */
const noticeHtml = ({ renderer }: RenderContext, field: FieldState): string =>
  field.notice
    ? `<template data-hf-dropped>${errorsHtml(renderer, errorsOf(field))}</template>`
    : ''

const content: Answer = async (context, field) =>
  (await ready(field))
    ? drawFragment(field.c, () => contentHtml(context, field) + noticeHtml(context, field))
    : undefined

const conditionalBody: Answer = async (context, field) => {
  await initialise(field)
  // A field that stays is left alone, with whatever has been typed into it.
  const isFilled = field.shown && field.unbound && field.options.prefill && !field.node.readOnly
  if (field.shown !== wasHiddenByWhen(field) && !isFilled) return undefined
  await ready(field)
  return drawFragment(field.c, () => bodyHtml(context, field))
}

const QUIET = new URLSearchParams('_quiet')

/** What each field in the rows would have asked for by itself, labelled with where it goes. */
const batch: Answer = async (context, list, query) => {
  const { conditional, refreshed, checked } = repeatOf(list.node).batchOf(
    list.node,
    list.run.settings,
  )
  const validating = rerun(context.root, { mode: 'validate' })
  const labelled = (id: string, html: string | undefined) =>
    html === undefined ? '' : `<template data-hf-for="${escapeText(id)}">${html}</template>`

  const visit = async (field: FieldState): Promise<string> => {
    const { node } = field
    const id = idOf(context, field)
    if (conditional.includes(node)) {
      const body = await conditionalBody(context, field, query)
      if (body !== undefined) return labelled(`${id}-_body`, body)
    }
    await initialise(field)
    if (!field.shown) return ''
    let html = refreshed.includes(node) ? labelled(id, await content(context, field, query)) : ''
    const keys = node.kind.repeat?.keys(field) ?? [...node.parts.keys()]
    html += (await Promise.all(keys.map((key) => visit(field.child(key))))).join('')
    const judged = checked.includes(node) && findField(validating, field.name)
    if (judged) html += labelled(`${id}-_error`, await validationErrors(context, judged, QUIET))
    return html
  }
  return visit(list)
}

export type FragmentName = '_options' | '_when' | '_row' | '_rows' | '_validate'

export const fragments: Record<FragmentName, Fragment> = {
  _options: { exists: ({ node }) => Boolean(node.kind.content), answer: content },
  _when: { exists: ({ node }) => isConditional(node), answer: conditionalBody },
  _rows: {
    // It runs checks, which like all validation need a POST and its guards.
    exists: ({ node, run, c }) =>
      c.req.method === 'POST' &&
      node.item !== undefined &&
      repeatOf(node).batchOf(node, run.settings).all.length > 0,
    answer: batch,
  },
  _row: {
    exists: ({ node }) => Boolean(node.item) && !node.readOnly,
    swap: 'beforeend',
    answer: async (context, rows) => {
      const row = rows.child(repeatOf(rows.node).add(rows))
      if (!(await ready(row))) return undefined
      return drawFragment(row.c, () => repeatOf(rows.node).rowHtml(context, row))
    },
  },
  _validate: { exists: ({ node, run }) => isLive(node, run.settings), answer: validationErrors },
}

export const fragmentIn = (query: URLSearchParams): FragmentName | undefined =>
  (Object.keys(fragments) as FragmentName[]).find((name) => query.has(name))

export const answerFragment = async (
  c: Context,
  context: RenderContext,
  name: FragmentName,
  query: URLSearchParams,
): Promise<Response> => {
  const { exists, answer, swap } = fragments[name]
  const field = findField(context.root, query.get(name) as string)
  if (!field || !exists(field)) return refuse(404, `No field of this form answers ${name}.`)
  const html = await answer(context, field, query)
  return fragmentReply(c, html ?? '', { swap: html === undefined ? 'none' : swap })
}
