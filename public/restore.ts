// After Back or a reload, a form is as it was left. Text and ticks are put back in place. If that
// is not enough, as when rows were added, the server draws the form again from the draft.
import { catchUp } from './chains.ts'
import {
  all,
  attribute,
  byId,
  type Control,
  FORM,
  fire,
  first,
  parse,
  setAttribute,
} from './dom.ts'
import { type Draft, draftOf, isWithheld, keyOf, withoutBookkeeping } from './drafts.ts'
import { controlsIn, entriesOf, isTick, isUnsaved, markUnsaved } from './entries.ts'
import { process, setUp } from './htmx.ts'
import { PAGE_ID } from './page-names.ts'
import { store, stored } from './storage.ts'
import { BUSY } from './submit.ts'
import { TIMEOUT_MS } from './timeout.ts'

/** What only the reply to a post has. */
const POSTED = '[data-hf-summary],[name=_step]:not([value="0"])'
const LEFT_BY_SUBMIT = 'hf-submit'

/** An option or a tick that is not as it was drawn. */
const TOGGLED = ':checked:not(:default),:default:not(:checked)'

/** Forms whose draft has yet to reach the page, and so must stay in storage. */
const waiting = new WeakSet<Element>()

const same = (one: Draft, other: Draft) => JSON.stringify(one) === JSON.stringify(other)

const put = (control: Control, draft: Draft) => {
  const values = draft.filter(([name]) => name === control.name).map(([, value]) => value)
  if ('options' in control) {
    for (const option of control.options) option.selected = values.includes(option.value)
  } else if (isTick(control)) control.checked = values.includes(control.value)
  else if (!control.matches('[type=hidden],[type=file]')) control.value = values[0] ?? control.value
}

/** Which state of a record, which locale and which step the text belongs with. */
const pageState = (draft: Draft) =>
  draft.filter(([name]) => name.startsWith('_') && name !== PAGE_ID)

/** The draft may have been sent already, and sending it again must then count as a repeat. */
const keepPageId = (form: Element, draft: Draft) => {
  const [, id] = draft.find(([name]) => name === PAGE_ID) ?? []
  if (id) setAttribute(first(form, `[name=${PAGE_ID}]`), 'value', id)
}

const putInPlace = (form: Element, draft: Draft): boolean => {
  if (!same(pageState(draft), pageState(draftOf(form)))) return false
  for (const control of controlsIn(form)) if (!isWithheld(control)) put(control, draft)
  keepPageId(form, draft)
  return same(withoutBookkeeping(draft), withoutBookkeeping(draftOf(form)))
}

const fetchRedrawn = async (form: Element, draft: Draft): Promise<Element | null> => {
  const present = controlsIn(form).flatMap(entriesOf)
  // What was withheld goes as the page has it now, or the redraw would blank it.
  const entries = draft.flatMap(([name, value]) =>
    value === null ? present.filter(([other]) => other === name) : [[name, value]],
  )
  const body = new URLSearchParams([['_action', 'update'], ...entries])
  const url = attribute(form, 'data-hf-url')
  const signal = AbortSignal.timeout(TIMEOUT_MS)
  const response = await (attribute(form, 'method') === 'get'
    ? fetch(`${url.split('?')[0]}?${body}`, { signal })
    : fetch(url, { method: 'POST', body, signal }))
  return first(parse(await response.text()).content, `#${attribute(form, 'id')}`)
}

const redraw = async (form: Element, draft: Draft) => {
  waiting.add(form)
  // Anything typed meanwhile would be overwritten.
  setAttribute(form, 'inert', true)
  const redrawn = await fetchRedrawn(form, draft).catch(() => null)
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

const differsFromDrawn = (control: Control): boolean => {
  if ('options' in control) return Boolean(first(control, TOGGLED))
  return isTick(control) ? control.matches(TOGGLED) : control.value !== control.defaultValue
}

const restore = (form: Element) => {
  const draft = stored<Draft>(keyOf(form))
  if (draft && !putInPlace(form, draft)) return void redraw(form, draft)
  // With no draft, the browser may still have restored a parent without its children's options.
  const restored = controlsIn(form).filter(differsFromDrawn)
  for (const control of restored) fire(control, 'input')
  if (draft) markUnsaved(form)
  catchUp(...restored)
}

const keepDrafts = () => {
  store(LEFT_BY_SUBMIT, Boolean(first(document, BUSY)))
  for (const form of all(document, `${FORM}:not([autocomplete=off])`)) {
    if (isUnsaved(form)) store(keyOf(form), draftOf(form))
    else if (!waiting.has(form)) store(keyOf(form))
  }
}

addEventListener('pagehide', keepDrafts)

addEventListener('pageshow', ({ persisted }) => {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  // WebKit calls it a new visit when a reload posts again, but then no submit led here.
  const isPostedAgain = first(document, POSTED) && !stored(LEFT_BY_SUBMIT)
  if (persisted || (visit?.type === 'navigate' && !isPostedAgain)) return
  // Later, so that the browser's own restoring is over.
  setTimeout(() => all(document, FORM).forEach(restore))
})

// Under `hx-boost` the document stays. Links and Back swap its body, which brings new forms.
let isReturning = false

window.navigation?.addEventListener('navigate', ({ navigationType }) => {
  if (navigationType === 'replace') return
  keepDrafts()
  isReturning = navigationType === 'traverse'
})

setUp(FORM, (form) => {
  if (!isReturning) return
  setTimeout(() => {
    isReturning = false
    restore(form)
  })
})
