import type { Context } from 'hono'
import type { MaybePromise } from '../../utils/async.ts'
import { memoize } from '../../utils/memoize.ts'
import { forLocale, type Messages, type Say, translator } from '../messages/translate.ts'
import type { Appearance } from './theme.ts'

/** A value, or a way to get it from the request. */
export type PerRequest<T> = T | ((c: Context) => MaybePromise<T>)

export const perRequest = <T>(value: PerRequest<T>, c: Context): MaybePromise<T> =>
  typeof value === 'function' ? (value as (c: Context) => MaybePromise<T>)(c) : value

/** Keeps things between requests. An unstorage instance is one. */
export interface Store {
  getItemRaw(key: string): MaybePromise<unknown>
  setItemRaw(key: string, value: Uint8Array, options?: { ttl?: number }): MaybePromise<unknown>
  removeItem(key: string): MaybePromise<unknown>
  /** Lets expired entries be swept where the driver ignores `ttl`. */
  getKeys?(prefix: string): MaybePromise<string[]>
}

/** The most that one request may send, and have drawn. */
export interface Limits {
  /** Bytes of text, 1 MiB by default. */
  bytes?: number
  /** Bytes of files on top of that. By default 24 to 32 MiB, unless `maxSize` asks for more. */
  fileBytes?: number
  /** Name and value pairs, 10,000 by default. */
  entries?: number
  /** Rows in the whole form, nested ones included: 1,000 by default. */
  rows?: number
  /** Characters of markup, with the rows and options that are loaded for it: 24 million by default. */
  markup?: number
}

/** What an app sets once with `formDefaults`, and any one form may set for itself. */
export interface Settings extends Appearance {
  /** A language tag. By default the one from Hono's language middleware, else `en`. */
  locale?: PerRequest<string | undefined>
  /** Translations by language tag, such as those in `hono-htmx-forms/locales`. */
  catalogues?: Readonly<Record<string, Messages>>
  /** Overrides messages by code, in every language. */
  messages?: Messages
  /** `false` turns live validation off, and its endpoint with it. */
  live?: boolean
  limits?: Limits
  /** Other origins that may post, such as `https://shop.example`. */
  trustedOrigins?: readonly string[]
  /** Names and values that a form's posts carry, fragments too, such as your own CSRF token. */
  hiddenInputs?: PerRequest<Readonly<Record<string, string>>>
  /** Signs what must come back from the browser unchanged. */
  secret?: PerRequest<string>
  store?: PerRequest<Store>
}

export const NO_SETTINGS: Settings = {}

/** The context variable that `formDefaults` sets. */
export const DEFAULTS = 'honoHtmxFormsDefaults'

/** A limit that is `undefined` is not set, and so does not lift a stricter one. */
export const mergeLimits = (base: Limits | undefined, over: Limits = {}): Limits => ({
  ...base,
  ...Object.fromEntries(Object.entries(over).filter(([, limit]) => limit !== undefined)),
})

const merged = new WeakMap<Settings, WeakMap<Settings, Settings>>()

/** The same two layers always give the same object, which markup is cached under. */
export const mergeSettings = (base: Settings, over: Settings): Settings => {
  if (base === NO_SETTINGS) return over
  if (!merged.has(base)) merged.set(base, new WeakMap())
  const byLayer = merged.get(base) as WeakMap<Settings, Settings>
  let settings = byLayer.get(over)
  if (!settings) {
    settings = {
      ...base,
      ...over,
      catalogues: { ...base.catalogues, ...over.catalogues },
      messages: { ...base.messages, ...over.messages },
      limits: mergeLimits(base.limits, over.limits),
      attrs: { ...base.attrs, ...over.attrs },
      templates: { ...base.templates, ...over.templates },
    }
    byLayer.set(over, settings)
  }
  return settings
}

export const appSettings = (c: Context): Settings => c.get(DEFAULTS) ?? NO_SETTINGS

/** No real tag is longer, and many caches are kept by tag. */
const LONGEST_TAG = 100

/** A tag often comes from a request, where a malformed one must not become a 500. */
export const canonicalLocale = memoize((tag) => {
  if (tag.length > LONGEST_TAG) return 'en'
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] ?? 'en'
  } catch {
    return 'en'
  }
})

export const localeOf = async (c: Context, locale: Settings['locale']): Promise<string> =>
  canonicalLocale((await perRequest(locale, c)) ?? c.get('language') ?? 'en')

/** The locale and words for a widget outside any form. `english` is the widget's own table. */
export const languageOf = async (
  c: Context,
  english: Messages,
): Promise<{ locale: string; say: Say }> => {
  const settings = appSettings(c)
  const locale = await localeOf(c, settings.locale)
  const tables = [settings.messages, forLocale(settings.catalogues, locale)]
  return { locale, say: translator(locale, tables, english) }
}
