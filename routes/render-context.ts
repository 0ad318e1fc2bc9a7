// What one request means for one form: its settings, its URL, and its resolved state.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/definition/form.ts'
import {
  appSettings,
  localeOf,
  mergeSettings,
  type PerRequest,
  perRequest,
  type Settings,
} from '../form/definition/settings.ts'
import type { Mode, RowAction } from '../form/resolver/field-state.ts'
import type { Input } from '../form/resolver/input.ts'
import type { EarlierSaves } from '../form/resolver/page.ts'
import { startRun } from '../form/resolver/run.ts'
import { hiddenInputs } from '../markup/html.tsx'
import { withQuery } from '../markup/url.ts'
import { idPart, type RenderContext } from '../partials/context.ts'
import type { PageOwner } from '../partials/owner.ts'
import { rendererFor } from '../partials/renderer.ts'
import { fragmentUrl, ownsName, pageQuery, pageUrl } from './address.ts'
import { budgetFor } from './budget.ts'
import { totalFileBytes } from './file-bytes.ts'
import { ownerOf } from './page-owner.ts'

export interface MountOptions {
  /** Where the form is mounted, if that is not this request's URL. */
  action?: PerRequest<string>
  /** A language tag. By default the one from Hono's language middleware, else `en`. */
  locale?: Settings['locale']
  /**
   * Vouches that `initial` is a stored record, with nothing from the request in it. A choice that
   * is no longer on offer may then stay in `data`. `sqlRecord` vouches for what it loads itself.
   */
  stored?: boolean
}

/** What a request asks of a form. */
export interface FormIntent {
  mode: Mode
  input?: Input | undefined
  rowAction?: RowAction | undefined
  instance?: string | undefined
  fragment?: string | undefined
  earlier?: EarlierSaves | undefined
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

const addressOf = (form: FormDefinition, token: string, mountUrl: string) => {
  const [url = '', anchor] = mountUrl.split('#')
  const hash = anchor === undefined ? '' : `#${anchor}`
  const naming = `_form=${encodeURIComponent(token)}`
  if (form.options.method === 'get') {
    // A GET replaces the action's query, so the page's own parameters go in hidden inputs.
    // A page number is left behind, since a new search starts on its first page.
    const [path = '', query] = url.split(/\?(.*)/)
    const others = [...new URLSearchParams(query)].filter(
      ([name]) => !ownsName(form, name) && !/(^|\.)page$/.test(name),
    )
    return {
      action: path + hash,
      url: withQuery(withQuery(path, new URLSearchParams(others)), naming),
      hiddenInputs: hiddenInputs(others),
    }
  }
  // A form with files is named in the URL, so that its limits are known before its body is read.
  const action = form['~multipart'] ? withQuery(url, naming) : url
  return { action: action + hash, url: fragmentUrl(form, url, naming) }
}

/** A form in this request, with nothing resolved yet. */
export const createRenderContext = async (
  form: FormDefinition,
  c: Context,
  placement: MountOptions & Pick<Settings, 'limits'>,
  { mode, input, instance, rowAction: action, fragment, earlier }: FormIntent,
  initial: unknown,
): Promise<RenderContext> => {
  const settings = settingsFor(form, c)
  const locale = await localeOf(c, placement.locale ?? settings.locale)
  const root = startRun(form, {
    mode,
    c,
    locale,
    settings,
    input,
    initial,
    action,
    stored: placement.stored,
    partial: fragment !== undefined,
    query: pageQuery(c),
    earlier,
  })
  root.run.budget = budgetFor(c, root.run, placement.limits?.markup ?? settings.limits?.markup)
  if (form['~multipart']) {
    const fileBytes = placement.limits?.fileBytes ?? settings.limits?.fileBytes
    root.run.fileBytes = totalFileBytes(form, fileBytes)
  }
  const token = tokenOf(form, instance)
  const mountUrl = placement.action ? await perRequest(placement.action, c) : pageUrl(c)
  const id = instance ? `${idPart(form.id)}-_in-${idPart(instance)}` : idPart(form.id)
  // A route's `initial` may give nothing to a visitor who has no record yet.
  const edits = !root.run.inUrl && (initial != null || 'initial' in placement)
  let owner: PageOwner | undefined
  const findOwner = () => {
    owner ??= ownerOf(c, initial)
    return owner
  }
  return {
    owner: edits ? findOwner : undefined,
    renderer: rendererFor(form, root.run),
    root,
    id,
    token,
    mountUrl,
    ...addressOf(form, token, mountUrl),
  }
}
