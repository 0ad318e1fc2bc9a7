// Reads a draft of the earlier format, which lists all of a form's entries.
import { type Draft, draftOf } from './drafts.ts'
import { controlsIn } from './entries.ts'
import { DRAWN, SENT } from './page-names.ts'
import { isProgress, isTickSet, typingIn } from './typing.ts'
import { isInternal, isWithheld, type Mention, type Values, valuesFrom } from './values.ts'

const digestsIn = (values: Values): string[] =>
  (values.get(DRAWN) ?? [])
    .flatMap((text) => text.split('_'))
    .filter((entry) => entry && !entry.startsWith(SENT))

/** It says nothing of its record but what that held, and blanks could be anyone's. */
const wasTypedAgainst = (listed: Values, page: Values): boolean => {
  const digests = digestsIn(listed)
  const present = new Set(digestsIn(page))
  return (
    digests.length > 0 &&
    digests.every((entry) => present.has(entry)) &&
    [...page].some(([name, texts]) => !isInternal(name) && listed.has(name) && texts.some(Boolean))
  )
}

export const fromListedDraft = (form: Element, entries: Mention[]): Draft | undefined => {
  const typing = typingIn(form)
  const { start } = typing
  const listed = valuesFrom(entries)
  const isEdit = listed.has(DRAWN) || start.has(DRAWN)
  if (isEdit && !wasTypedAgainst(listed, start)) return undefined
  const typed = new Map<string, boolean>()
  for (const [name, texts] of listed) {
    if (texts.length > 0 && (isProgress(name) || !isInternal(name))) typed.set(name, false)
  }
  for (const control of controlsIn(form)) {
    // A box that was unticked has no entry. One that was withheld has an empty one.
    const isKnown = typed.has(control.name) || !listed.has(control.name)
    if (isWithheld(control)) typed.delete(control.name)
    else if (isTickSet(control) && isKnown) typed.set(control.name, true)
  }
  return draftOf({ ...typing, typed }, listed)
}
