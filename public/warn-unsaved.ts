// Asks before a page is left with changes in a form that has `warnUnsaved`.
import { all, closest } from './dom.ts'
import { isUnsaved } from './entries.ts'
import { setUp } from './htmx.ts'
import { BUSY } from './submit.ts'

const WARNS = '[data-hf-warn]'

const warn = (event: Event) => {
  if (all(document, WARNS).some((form) => isUnsaved(form) && !closest(form, BUSY))) {
    event.preventDefault()
  }
}

// Only where it is wanted, because the listener can keep a page out of the back/forward cache.
setUp(WARNS, () => addEventListener('beforeunload', warn))
