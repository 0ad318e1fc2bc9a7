// A form's own URL, and which parameters of a request are the page's. Their order means nothing,
// since a gateway may sort them.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/definition/form.ts'
import { ownPath, ownQuery, withQuery } from '../markup/url.ts'
import { VALUE_PREFIX } from '../public/request-names.ts'
import { slot } from '../utils/slot.ts'

/** In a fragment's URL, repeats those parameters of the page that are named like a field. */
const PAGE_OWN = '_own'

const RESERVED =
  /^(_(form|locale|options|when|rows?|validate|quiet|action|button|widget|part|own)(=|$)|_\.|$)/

/** Whether a query parameter is named like one of this form's fields. */
export const ownsName = (form: FormDefinition, name: string): boolean => {
  const [head = ''] = name.split('.', 1)
  return form.options.prefix ? head === form.options.prefix : form['~root'].parts.has(head)
}

const pagePairs = slot<Context, string[]>()

const pairsOf = (c: Context): string[] =>
  pagePairs.get(c) ??
  ownQuery(c)
    .split('&')
    .filter((pair) => !RESERVED.test(pair))

/** The page's own query, without any parameter of ours. */
export const pageQuery = (c: Context): string => pairsOf(c).join('&')

export const pageUrl = (c: Context): string => withQuery(ownPath(c), pageQuery(c))

/** The URL to which a fragment's parameter is added. `naming` is the form's `_form`. */
export const fragmentUrl = (form: FormDefinition, url: string, naming: string): string => {
  if (!url.includes('?')) return `${url}?${naming}`
  const query = new URLSearchParams(url.slice(url.indexOf('?')))
  const own = [...query].filter(([name]) => ownsName(form, name))
  const repeated = own.map(
    ([name, value]) => `${PAGE_OWN}=${encodeURIComponent(`${name}=${value}`)}`,
  )
  return [url, ...repeated, naming].join('&')
}

/**
 * Takes the values of a GET for a fragment out of the page's query. The script prefixes their
 * names. A test, or htmx by itself, sends them bare.
 */
export const takeValues = (form: FormDefinition, c: Context): URLSearchParams => {
  const query = new URLSearchParams(ownQuery(c))
  const values = new URLSearchParams()
  for (const [name, value] of query) {
    if (name.startsWith(VALUE_PREFIX)) values.append(name.slice(VALUE_PREFIX.length), value)
    else if (name.startsWith('_')) values.append(name, value)
  }
  const own = query.getAll(PAGE_OWN)
  const page: string[] = []
  for (const pair of pairsOf(c)) {
    const [[name, value] = ['', '']] = new URLSearchParams(pair)
    const at = own.indexOf(`${name}=${value}`)
    if (at >= 0) own.splice(at, 1)
    if (at >= 0 || !ownsName(form, name)) page.push(pair)
    else values.append(name, value)
  }
  pagePairs.set(c, page)
  return values
}
