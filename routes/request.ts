// Reads what a request asks of a form, or finds that it is meant for another on the same URL.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/define.ts'
import { type Entries, type Input, inputAt, textAt, toInput } from '../form/input.ts'
import type { Node } from '../form/plan.ts'
import { countRows, countsOf, MAX_ROWS } from '../form/rows.ts'
import type { Settings } from '../form/settings.ts'
import { pageUrl, splitQuery } from './address.ts'
import { DEFAULT_BYTES, DEFAULT_ENTRIES, readBody } from './body.ts'
import { type Intent, ownsName, parseToken, settingsFor } from './exchange.ts'
import { type FragmentName, fragmentIn } from './fragments.tsx'
import { checkOrigin } from './origin.ts'
import { refuse } from './refuse.ts'

export type Guards = Pick<Settings, 'limits' | 'trustedOrigins'>

export interface FormRequest extends Intent {
  query: URLSearchParams
  fragment?: FragmentName | undefined
  button?: string | undefined
}

/** Rows of files could allow gigabytes, so the allowance covers at most this many rows. */
const ROWS_WITH_FILES = 10

const uploadBytes = ({ kind, options, parts, item }: Node): number =>
  item
    ? uploadBytes(item) * Math.min(countsOf(options).max, ROWS_WITH_FILES)
    : [...parts.values()].reduce(
        (sum, part) => sum + uploadBytes(part),
        kind.upload?.(options) ?? 0,
      )

/** Every row is drawn again, each with the page's URL, so a small request can cost a lot. */
const inputFor = (form: FormDefinition, c: Context, guards: Guards, entries: Entries): Input => {
  const input = toInput(entries, form)
  const { prefix } = form.options
  const count = countRows(form['~root'], prefix ? inputAt(input, prefix) : input)
  if (count === 0) return input
  const { rows = MAX_ROWS } = { ...settingsFor(form, c).limits, ...guards.limits }
  if (count > rows) refuse(413, `The form has more than the limit of ${rows} rows (limits.rows).`)
  if (count * pageUrl(c).length > rows * 1000) refuse(413, 'The URL is too long for so many rows.')
  return input
}

const readPost = async (form: FormDefinition, c: Context, guards: Guards): Promise<Input> => {
  const settings = settingsFor(form, c)
  checkOrigin(c, guards.trustedOrigins ?? settings.trustedOrigins)
  const {
    bytes = DEFAULT_BYTES,
    entries = DEFAULT_ENTRIES,
    fileBytes,
  } = { ...settings.limits, ...guards.limits }
  const limits = {
    bytes,
    entries,
    // Twice the limits, so that a file somewhat too big gets its field's error and not a 413.
    get fileBytes() {
      return fileBytes ?? 2 * uploadBytes(form['~root'])
    },
  }
  return inputFor(form, c, guards, await readBody(c, limits))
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
  const { id, instance } = parseToken(query.get('_form') ?? '')
  const sent = id === form.id || [...query.keys()].some((name) => ownsName(form, name))
  return form.options.method === 'get' && sent
    ? intent(inputFor(form, c, guards, query), query, id === form.id ? instance : undefined)
    : { mode: 'show', query }
}

export const readRequest = async (
  form: FormDefinition,
  c: Context,
  guards: Guards,
): Promise<FormRequest | undefined> => {
  const query = new URLSearchParams(splitQuery(c).sent)
  const fragment = fragmentIn(query)
  const posted = c.req.method === 'POST'
  const named = parseToken(query.get('_form') ?? form.id)
  if (!posted && !fragment) return readQuery(form, c, guards, query)
  if (named.id !== form.id) return undefined
  if (fragment === '_validate' && !posted) refuse(400, 'Validation is asked for with a POST.')
  const input = posted ? await readPost(form, c, guards) : inputFor(form, c, guards, query)
  if (fragment) {
    const mode = fragment === '_validate' ? 'validate' : 'update'
    return { mode, input, query, fragment, instance: named.instance }
  }
  const { id, instance } = parseToken(textAt(input, '_form') ?? query.get('_form') ?? form.id)
  return id === form.id ? intent(input, query, instance) : undefined
}
