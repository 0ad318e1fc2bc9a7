// After Back or a reload, a form is as it was left. Text and ticks are put back in place. If that
// is not enough, as when rows were added, the server draws the form again with the draft in it.
import { catchUp } from './chains.ts'
import { all, type Control, FORM, fire, first, setAttribute } from './dom.ts'
import { dropDraft, keepDrafts, storedDraft } from './draft-store.ts'
import { type Draft, laidOver, staleNames, withoutPositions } from './drafts.ts'
import { controlsIn, isTick, markUnsaved } from './entries.ts'
import { setUp } from './htmx.ts'
import { isSameRecord } from './owner.ts'
import { isBookkeeping, PAGE_ID } from './page-names.ts'
import { currentVisit, POSTED } from './private-pages.ts'
import { redraw } from './redraw.ts'
import { store, stored } from './storage.ts'
import { BUSY } from './submit.ts'
import { restartTyping, typingIn } from './typing.ts'
import { differsFromDrawn, isRow, sameTexts, type Values, valuesOf } from './values.ts'

const LEFT_BY_SUBMIT = 'hf-submit'

const put = (control: Control, texts: string[] = []) => {
  if ('options' in control) {
    for (const option of control.options) option.selected = texts.includes(option.value)
  } else if (isTick(control)) control.checked = texts.includes(control.value)
  else if (!control.matches('[type=hidden],[type=file],[type=password]')) {
    control.value = texts.length === 1 ? (texts[0] as string) : control.defaultValue
  }
}

/** Also undoes the browser's own restoring, which goes by position and knows nothing of records. */
const putInPlace = (form: Element, values: Values) => {
  for (const control of controlsIn(form)) put(control, values.get(control.name))
}

const holds = (form: Element, wanted: Values): boolean => {
  const present = valuesOf(form)
  const rowsIn = (values: Values) => `${[...values.keys()].filter(isRow)}`
  const isPresent = ([name, texts]: [string, string[]]) =>
    isBookkeeping(name) || (present.has(name) && sameTexts(present.get(name), texts))
  return rowsIn(present) === rowsIn(wanted) && [...wanted].every(isPresent)
}

/** The form's draft, as far as it can be shown to belong to the record that is on the page. */
const fittingDraft = (form: Element): Draft | undefined => {
  const { owner, start } = typingIn(form)
  const draft = storedDraft(form)
  if (!draft || !isSameRecord(draft.owner, owner)) return undefined
  return draft.owner?.positions === owner?.positions ? draft : withoutPositions(draft, start)
}

/** Makes the draft the person's work on this page, and gives what the form should then hold. */
const takeUp = (form: Element, draft: Draft): Values => {
  const { owner, start, typed } = typingIn(form)
  const values = laidOver(draft, start)
  for (const { name, isTickSet } of draft.changes) typed.set(name, isTickSet)
  // The person has not seen the other editor's value, so the next draft must not say that they did.
  for (const name of staleNames(draft, start)) start.set(name, [])
  // The draft may have been sent already, and sending it again must then count as a repeat.
  if (draft.pageId && draft.owner?.content === owner?.content) {
    values.set(PAGE_ID, [draft.pageId])
    setAttribute(first(form, `[name=${PAGE_ID}]`), 'value', draft.pageId)
  }
  return values
}

const restore = (form: Element) => {
  const { owner, start } = typingIn(form)
  const draft = fittingDraft(form)
  const restoredByBrowser = controlsIn(form).filter(differsFromDrawn)
  if (draft) {
    const values = takeUp(form, draft)
    putInPlace(form, values)
    if (!holds(form, values)) return void redraw(form, values)
  } else {
    dropDraft(form)
    if (owner) putInPlace(form, start)
    // What the browser has put into a blank form may have been saved already.
    else restartTyping(form)
  }
  // With no draft, the browser may still have restored a parent without its children's options.
  const changed = new Set([...restoredByBrowser, ...controlsIn(form).filter(differsFromDrawn)])
  for (const control of changed) fire(control, 'input')
  if (draft) markUnsaved(form)
  catchUp(...changed)
}

const leave = () => {
  store(LEFT_BY_SUBMIT, Boolean(first(document, BUSY)))
  keepDrafts()
}

addEventListener('pagehide', leave)

addEventListener('pageshow', ({ persisted }) => {
  if (persisted) {
    // A later page may have saved what was typed here, and dropped its draft.
    for (const form of all(document, FORM)) if (!storedDraft(form)) restartTyping(form)
    return
  }
  // WebKit calls it a new visit when a reload posts again, but then no submit led here.
  const isPostedAgain = first(document, POSTED) && !stored(LEFT_BY_SUBMIT)
  if (currentVisit()?.type === 'navigate' && !isPostedAgain) return
  // Later, so that the browser's own restoring is over.
  setTimeout(() => all(document, FORM).forEach(restore))
})

// Under `hx-boost` the document stays. Links and Back swap its body, which brings new forms.
let isReturning = false

window.navigation?.addEventListener('navigate', ({ navigationType }) => {
  if (navigationType === 'replace') return
  leave()
  isReturning = navigationType === 'traverse'
})

setUp(FORM, (form) => {
  if (!isReturning) return
  setTimeout(() => {
    isReturning = false
    restore(form)
  })
})
