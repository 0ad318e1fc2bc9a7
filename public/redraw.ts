// Has the server draw a form again with other values in it, as for Update.
import { all, attribute, byId, type Control, fire, first, parse, setAttribute } from './dom.ts'
import { waiting } from './draft-store.ts'
import { controlsIn, markUnsaved } from './entries.ts'
import { process } from './htmx.ts'
import { TIMEOUT_MS } from './timeout.ts'
import { isInternal, type Values } from './values.ts'

const LONG_TEXT = 200

const fetchRedrawn = async (form: Element, values: Values): Promise<Element | null> => {
  const entries = [...values].flatMap(([name, texts]) => texts.map((text) => [name, text]))
  const body = new URLSearchParams([['_action', 'update'], ...entries])
  const url = attribute(form, 'data-hf-url')
  const signal = AbortSignal.timeout(TIMEOUT_MS)
  const response = await (attribute(form, 'method') === 'get'
    ? fetch(`${url.split('?')[0]}?${body}`, { signal })
    : fetch(url, { method: 'POST', body, signal }))
  return first(parse(await response.text()).content, `#${attribute(form, 'id')}`)
}

/** The values may be too much to send, as after a 413. Long texts then go straight into their controls. */
const fetchWithoutLongTexts = async (form: Element, values: Values): Promise<Element | null> => {
  const long = [...values].filter(
    ([name, [text = '']]) => !isInternal(name) && text.length > LONG_TEXT,
  )
  if (long.length === 0) return null
  const blanks: Values = new Map(long.map(([name]) => [name, ['']]))
  const redrawn = await fetchRedrawn(form, new Map([...values, ...blanks]))
  if (!redrawn) return null
  const controls = new Map<string, Control>(controlsIn(redrawn).map((each) => [each.name, each]))
  for (const [name, [text = '']] of long) {
    const control = controls.get(name)
    if (!control) return null
    control.value = text
  }
  return redrawn
}

export const redraw = async (form: Element, values: Values) => {
  waiting.add(form)
  // Anything typed meanwhile would be overwritten.
  setAttribute(form, 'inert', true)
  const redrawn = await fetchRedrawn(form, values)
    .then((whole) => whole ?? fetchWithoutLongTexts(form, values))
    .catch(() => null)
  setAttribute(form, 'inert', false)
  if (!redrawn) return
  const pickers = all<HTMLInputElement>(form, '[type=file]').filter(({ value }) => value)
  form.replaceChildren(...redrawn.childNodes)
  all(form, ':scope>*').forEach(process)
  for (const picker of pickers) {
    byId(picker.id)?.replaceWith(picker)
    fire(picker, 'change')
  }
  waiting.delete(form)
  markUnsaved(form)
}
