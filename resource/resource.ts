// What all of a table's pages share: rights, words, addresses, and the way to the record.
import type { Context, MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { labelFromKey } from '../form/definition/label.ts'
import { languageOf, perRequest, type Settings } from '../form/definition/settings.ts'
import type { Params } from '../form/messages/translate.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { ownPath, withQuery } from '../markup/url.ts'
import { pageUrl } from '../routes/address.ts'
import { refuse } from '../routes/refuse.ts'
import { columnsFor } from './columns.ts'
import { rowFinder } from './listed.ts'
import { resourceMessages } from './messages.ts'
import type { ResourceAction, ResourceOptions } from './options.ts'
import { rowFormsOf } from './row-forms.ts'
import { searchingShown } from './search.ts'

/** The route parameter for a record's key. It must not hide one in the host's mount path. */
export const KEY = 'recordKey'

export const keyIn = (c: Context): string => c.req.param(KEY) ?? ''

/** How many segments each page's path adds to the list's. */
const DEPTH = { list: 0, new: 1, import: 1, edit: 2, delete: 2 }
export type PageName = keyof typeof DEPTH

export const say = async (c: Context, code: keyof typeof resourceMessages, params?: Params) =>
  (await languageOf(c, resourceMessages)).say(code, params)

export const resourceOf = (options: ResourceOptions) => {
  const { form, grid, record } = options
  const given = grid['~plan'].rows
  const { rows, checkNew } = record['~listing']?.(given) ?? { rows: given }
  const findRow = rowFinder(grid, rows)

  /** A record that the list would not show is as good as missing. */
  const load = async (key: string | undefined, c: Context) => {
    const values = await record.at(key).load(c)
    if (key === undefined) {
      await checkNew?.(c)
      return values
    }
    if (!(await findRow(key, c))) throw new HTTPException(404, { message: 'Not found' })
    return options.afterLoad ? options.afterLoad(values, c) : values
  }

  const forms = rowFormsOf(form, searchingShown(rows, options), load)

  const may = async (action: ResourceAction, c: Context) =>
    (await options.allow(action, c)) === true

  const demand = async (action: ResourceAction, c: Context) => {
    if (!(await may(action, c))) refuse(403, await say(c, 'resourceForbidden'))
  }

  /** The list's path with no final slash, as seen from the page that this request is for. */
  const basePath = async (from: PageName, c: Context) => {
    const action = await perRequest(grid.action, c)
    const segments = (action ?? ownPath(c)).replace(/\/$/, '').split('/')
    return segments.slice(0, segments.length - (action === undefined ? DEPTH[from] : 0)).join('/')
  }

  const pathTo = async (to: PageName, from: PageName, c: Context, key = keyIn(c)) => {
    const base = await basePath(from, c)
    if (to === 'list') return base || '/'
    return DEPTH[to] === 1 ? `${base}/${to}` : `${base}/${encodeURIComponent(key)}/${to}`
  }

  const { theme, locale, catalogues, messages, trustedOrigins, hiddenInputs } = form.options
  const settings: Settings = Object.fromEntries(
    Object.entries({ theme, locale, catalogues, messages, trustedOrigins, hiddenInputs }).filter(
      ([, value]) => value !== undefined,
    ),
  )

  return {
    options,
    /** The grid's rows, within the record's scope. */
    rows: forms.rows,
    findRow,
    load,
    columns: columnsFor(options, forms),
    /** The form's own look, language and guards, for the forms of the other pages. */
    settings,
    may,
    demand,
    pathTo,

    guard:
      (action: ResourceAction): MiddlewareHandler =>
      (c, next) =>
        demand(action, c).then(next),

    /** A page's address with this request's query, which holds the list's view. */
    urlOf: async (to: PageName, from: PageName, c: Context) =>
      withQuery(await pathTo(to, from, c), new URLSearchParams(pageUrl(c).replace(/^[^?]*/, ''))),

    async noun(c: Context) {
      const { locale } = await languageOf(c, {})
      return resolveText(options.noun ?? labelFromKey(form.id).toLowerCase(), { locale, c })
    },

    async save(key: string | undefined, data: object, c: Context) {
      if (key === undefined) await checkNew?.(c)
      return record.at(key).save(data, c)
    },
  }
}

export type Resource = ReturnType<typeof resourceOf>
