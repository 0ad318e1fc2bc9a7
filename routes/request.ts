// Reads what a request asks of a form, or finds that it is meant for another on the same URL.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/definition/form.ts'
import { type Entries, type Input, textAt } from '../form/resolver/input.ts'
import { isNavigation } from '../markup/htmx.ts'
import { ownQuery } from '../markup/url.ts'
import { WAS_POSTED } from '../public/request-names.ts'
import { checkedLimit } from '../utils/limit.ts'
import { ownsName, takeValues } from './address.ts'
import { type BodyLimits, readBody } from './body.ts'
import { type FragmentName, fragmentIn } from './fragments.tsx'
import { inputFor, limitsOf } from './limits.ts'
import { formsOnPath, type Guards, type Mounted } from './neighbours.ts'
import { checkOrigin } from './origin.ts'
import { refuse } from './refuse.ts'
import { type FormIntent, parseToken, settingsFor } from './render-context.ts'

export interface FormRequest extends FormIntent {
  query: URLSearchParams
  fragment?: FragmentName | undefined
  /** A browser was sent to a fragment's URL, as by a sign-in that remembered it. */
  isStray?: boolean
  button?: string | undefined
  /** What a post sent, unless it asks for a fragment. */
  entries?: Entries
}

/** Reads a post that any of these forms would let in. */
const readPost = (forms: readonly Mounted[], c: Context): Promise<Entries> => {
  const trusted = forms.flatMap(
    ({ form, guards }) => guards.trustedOrigins ?? settingsFor(form, c).trustedOrigins ?? [],
  )
  checkOrigin(c, trusted)
  const limits = forms.map((mounted) => limitsOf(mounted, c))
  const most = (key: keyof BodyLimits) =>
    Math.max(...limits.map((each) => checkedLimit(`limits.${key}`, each[key])))
  return readBody(c, {
    bytes: most('bytes'),
    entries: most('entries'),
    fileBytes: most('fileBytes'),
  })
}

/** The form that a post's body is for. One that names none is for the first that sees it. */
const addressee = (entries: Entries, query: URLSearchParams, form: FormDefinition) => {
  let token = query.get('_form') ?? form.id
  for (const [name, value] of entries) {
    if (name === '_form' && typeof value === 'string') token = value
  }
  return parseToken(token)
}

const intent = (input: Input, query: URLSearchParams, instance?: string): FormRequest => {
  const action = textAt(input, '_action')
  const [verb = '', name] = action?.split(':', 2) ?? []
  return {
    mode: action === undefined ? 'submit' : 'update',
    input,
    query,
    instance,
    rowAction: name && /^(add|remove|up|down)$/.test(verb) ? { verb, name } : undefined,
    button: textAt(input, '_button'),
  }
}

/** What a GET's query means for a form: a submit if the form is one that lives in the URL. */
export const readQuery = (
  form: FormDefinition,
  c: Context,
  guards: Guards,
  query: URLSearchParams,
): FormRequest => {
  if (form.options.method !== 'get') return { mode: 'show', query }
  const { id, instance } = parseToken(query.get('_form') ?? '')
  const sent = id === form.id || [...query.keys()].some((name) => ownsName(form, name))
  return sent
    ? intent(inputFor(form, c, guards, query), query, id === form.id ? instance : undefined)
    : { mode: 'show', query }
}

export const readRequest = async (
  form: FormDefinition,
  c: Context,
  guards: Guards,
): Promise<FormRequest | undefined> => {
  const query = new URLSearchParams(ownQuery(c))
  const fragment = fragmentIn(query)
  const posted = c.req.method === 'POST'
  if (!posted && !fragment) return readQuery(form, c, guards, query)
  const named = parseToken(query.get('_form') ?? form.id)
  if (named.id !== form.id) return undefined
  if (fragment && !posted && isNavigation(c)) {
    takeValues(form, c)
    return { mode: 'show', query, isStray: true }
  }
  if (!posted && (fragment === '_validate' || c.req.header(WAS_POSTED))) {
    refuse(400, 'This fragment is asked for with a POST.')
  }
  const self = { form, guards }
  if (fragment) {
    const input = inputFor(
      form,
      c,
      guards,
      posted ? await readPost([self], c) : takeValues(form, c),
    )
    const mode = fragment === '_validate' ? 'validate' : 'update'
    return { mode, input, query, fragment, instance: named.instance }
  }
  // Unless the URL names the form, only the body can tell whose limits and origins apply.
  const others = query.has('_form') ? [] : formsOnPath(c, c.req.routeIndex + 1)
  const entries = await readPost([self, ...others], c)
  const { id, instance } = addressee(entries, query, form)
  if (id !== form.id) return undefined
  if (others.length > 0) await readPost([self], c)
  return { ...intent(inputFor(form, c, guards, entries), query, instance), entries }
}
