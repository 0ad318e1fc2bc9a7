// What every step of an import knows about its request.
import type { Context } from 'hono'
import { type Importer, importerFor } from '../../files/import/importer.ts'
import { viewerMessages } from '../../files/messages.ts'
import type { FormDefinition } from '../../form/definition/form.ts'
import { localeOf, mergeLimits, perRequest, type Settings } from '../../form/definition/settings.ts'
import type { Theme } from '../../form/definition/theme.ts'
import { coreMessages } from '../../form/messages/english.ts'
import { forLocale, type Say, translator } from '../../form/messages/translate.ts'
import { standard } from '../../partials/themes/standard.tsx'
import { pageUrl } from '../../routes/address.ts'
import { settingsFor } from '../../routes/render-context.ts'
import { checkedLimit } from '../../utils/limit.ts'
import { importMessages } from './messages.ts'
import type { ImportOptions } from './options.ts'
import type * as Reader from './reader.ts'

export interface Job {
  c: Context
  options: ImportOptions
  settings: Settings
  importer: Importer
  reader: typeof Reader
  locale: string
  say: Say
  classes: Theme['classes']
  url: string
  back: string | undefined
  /** The host's own hidden inputs, such as a CSRF token. */
  tokens: Readonly<Record<string, string>>
  maxRows: number
  maxSize: number
}

const DEFAULT_MAX_ROWS = 10_000
/** Each field of each row is held until it is saved, and this many fit into a Worker's 128 MB. */
const DEFAULT_MAX_VALUES = 150_000

const defaultMaxRows = ({ targets }: Importer) =>
  Math.min(DEFAULT_MAX_ROWS, Math.floor(DEFAULT_MAX_VALUES / targets.length))

const ENGLISH = { ...coreMessages, ...viewerMessages, ...importMessages }

export const jobFor = async (
  form: FormDefinition,
  options: ImportOptions,
  c: Context,
): Promise<Job> => {
  const inherited = settingsFor(form, c)
  const limits = mergeLimits(inherited.limits, options.limits)
  const trustedOrigins = options.trustedOrigins ?? inherited.trustedOrigins
  const settings = { ...inherited, limits, trustedOrigins }
  const locale = await localeOf(c, options.locale ?? settings.locale)
  const key = await perRequest(options.key, c)
  const importer = await importerFor(form, { ...options, key, c, locale })
  return {
    c,
    options,
    settings,
    importer,
    reader: await import('./reader.ts'),
    locale,
    say: translator(locale, [settings.messages, forLocale(settings.catalogues, locale)], ENGLISH),
    classes: (settings.theme ?? standard).classes,
    url: (await perRequest(options.action, c)) ?? pageUrl(c),
    back: await perRequest(options.back, c),
    tokens: (await perRequest(settings.hiddenInputs, c)) ?? {},
    maxRows: checkedLimit('maxRows', options.maxRows ?? defaultMaxRows(importer)),
    maxSize: Math.min(
      checkedLimit('maxSize', options.maxSize ?? 5_000_000),
      checkedLimit('limits.fileBytes', limits.fileBytes ?? Infinity),
    ),
  }
}
