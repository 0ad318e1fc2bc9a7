import type { FormDefinition } from '../form/definition/form.ts'
import type { Node } from '../form/definition/plan.ts'
import type { Settings } from '../form/definition/settings.ts'
import type { Attrs, Templates, Theme } from '../form/definition/theme.ts'
import { forLocale, type Say } from '../form/messages/translate.ts'
import type { Run } from '../form/resolver/field-state.ts'
import {
  type Draw,
  dependsOnRequest,
  drawWith,
  onEachRequest,
  type Slots,
  type Stencil,
  stencil,
  type Template,
} from '../markup/stencil.ts'
import { own } from '../utils/collections.ts'
import { standard, templates } from './themes/standard.tsx'

/** What has been worked out for a node, by the name of the variant that it is for. */
type Cache<T> = Map<Node, Map<string, T>>

/** All that cached markup may depend on, besides its node. It holds nothing of any request. */
export interface Renderer {
  form: FormDefinition
  settings: Settings
  locale: string
  say: Say
  classes: Theme['classes']
  templates: Templates
  /** Some of those are an author's, and run on every request. */
  hasOwnTemplates: boolean
  /** `undefined` marks markup that must be drawn afresh each time. */
  stencils: Cache<Stencil | undefined>
  attrs: Cache<Attrs>
}

const createRenderer = (form: FormDefinition, { settings, locale, say }: Run): Renderer => {
  const theme = settings.theme ?? standard
  const authors = Object.entries({ ...theme.templates, ...settings.templates }) as [
    string,
    Template,
  ][]
  const tables = [settings.messages, forLocale(settings.catalogues, locale)]
  return {
    form,
    settings,
    locale,
    // An author's function could read the request.
    say: (code, params, fallback) => {
      if (tables.some((table) => typeof own(table, code) === 'function')) dependsOnRequest()
      return say(code, params, fallback)
    },
    classes: theme.classes,
    templates: {
      ...templates,
      ...Object.fromEntries(authors.map(([name, template]) => [name, onEachRequest(template)])),
    },
    hasOwnTemplates: authors.length > 0,
    stencils: new Map(),
    attrs: new Map(),
  }
}

/** A locale often comes from the request, so only this many are kept. */
const LOCALES_KEPT = 32

/** Settings are merged per definition, so they stand for the form as well. */
const renderers = new WeakMap<Settings, Map<string, Renderer>>()

export const rendererFor = (form: FormDefinition, run: Run): Renderer => {
  const byLocale = renderers.get(run.settings) ?? new Map<string, Renderer>()
  let renderer = byLocale.get(run.locale)
  if (!renderer) {
    if (byLocale.size >= LOCALES_KEPT) byLocale.clear()
    renderer = createRenderer(form, run)
    renderers.set(run.settings, byLocale.set(run.locale, renderer))
  }
  return renderer
}

export const variantsOf = <T>(cache: Cache<T>, node: Node): Map<string, T> => {
  let variants = cache.get(node)
  if (!variants) {
    variants = new Map()
    cache.set(node, variants)
  }
  return variants
}

/** Draws through the stencil that is kept for this node and variant. */
export const drawOnce = <Texts extends Slots, Html extends Slots>(
  renderer: Renderer,
  node: Node,
  variant: string,
  draw: Draw<Texts, Html>,
  texts: Texts,
  html: Html,
): string => {
  const stencils = variantsOf(renderer.stencils, node)
  let fill = stencils.get(variant)
  if (!fill && !stencils.has(variant)) {
    fill = stencil(draw, texts, html) as Stencil | undefined
    stencils.set(variant, fill)
  }
  return fill ? fill(texts, html) : drawWith(draw, texts, html)
}
