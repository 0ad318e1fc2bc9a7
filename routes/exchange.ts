// What one request means for one form: its settings, its URL, and its resolved state.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/define.ts'
import type { Input } from '../form/input.ts'
import { startRun } from '../form/run.ts'
import {
  appSettings,
  localeOf,
  mergeSettings,
  type PerRequest,
  perRequest,
  type Settings,
} from '../form/settings.ts'
import type { Mode, RowAction } from '../form/state.ts'
import { idPart, type Sheet, styleOf } from '../partials/sheet.ts'
import { hiddenInputs } from '../widgets/markup.tsx'
import { withQuery } from '../widgets/url.ts'
import { pageUrl } from './address.ts'

export interface Placement {
  /** Where the form is mounted, if that is not this request's URL. */
  action?: PerRequest<string>
  /** A language tag. By default the one from Hono's language middleware, else `en`. */
  locale?: Settings['locale']
}

/** What a request asks of a form. */
export interface Intent {
  mode: Mode
  input?: Input | undefined
  rowAction?: RowAction | undefined
  instance?: string | undefined
}

export const settingsFor = (form: FormDefinition, c: Context): Settings =>
  mergeSettings(appSettings(c), form.options)

export const INSTANCE = /^[A-Za-z0-9](?:-?\w){0,99}$/

/** `_form` is the form's id, then a dot and the instance if it is on the page more than once. */
export const tokenOf = ({ id }: FormDefinition, instance: string | undefined): string =>
  instance ? `${id}.${instance}` : id

export const parseToken = (token: string) => {
  const [id, instance] = token.split('.', 2)
  return { id, instance: instance && INSTANCE.test(instance) ? instance : undefined }
}

/** Whether a query parameter is one of this form's fields. */
export const ownsName = (form: FormDefinition, name: string): boolean => {
  const [head = ''] = name.split('.', 1)
  return form.options.prefix ? head === form.options.prefix : form['~root'].parts.has(head)
}

const addressOf = (form: FormDefinition, token: string, home: string) => {
  const [url = '', anchor] = home.split('#')
  const hash = anchor === undefined ? '' : `#${anchor}`
  const named = (base: string) => withQuery(base, `_form=${encodeURIComponent(token)}`)
  if (form.options.method === 'get') {
    // A GET replaces the action's query, so the page's own parameters go in hidden inputs.
    // A page number is left behind, since a new search starts on its first page.
    const [path = '', query] = url.split(/\?(.*)/)
    const others = [...new URLSearchParams(query)].filter(
      ([name]) => !ownsName(form, name) && !/(^|\.)page$/.test(name),
    )
    return {
      action: path + hash,
      url: named(withQuery(path, new URLSearchParams(others))),
      kept: hiddenInputs(others),
    }
  }
  // A form with files is named in the URL, so that its limits are known before its body is read.
  return { action: (form['~multipart'] ? named(url) : url) + hash, url: named(url) }
}

/** A form in this request, with nothing resolved yet. */
export const openSheet = async (
  form: FormDefinition,
  c: Context,
  placement: Placement,
  { mode, input, instance, rowAction: action }: Intent,
  initial: unknown,
): Promise<Sheet> => {
  const settings = settingsFor(form, c)
  const locale = await localeOf(c, placement.locale ?? settings.locale)
  const root = startRun(form, { mode, c, locale, settings, input, initial, action })
  const token = tokenOf(form, instance)
  const home = placement.action ? await perRequest(placement.action, c) : pageUrl(c)
  const id = instance ? `${idPart(form.id)}-_in-${idPart(instance)}` : idPart(form.id)
  return { style: styleOf(form, root.run), root, id, token, home, ...addressOf(form, token, home) }
}
