// Back must not show stored values from memory, since whoever was signed in may have left. Chromium
// keeps even a `no-store` page in its back/forward cache, and any browser one with another header.
import { FORM, first, SCOPE } from './dom.ts'
import { OWNER } from './owner.ts'

/** What only the reply to a post has. */
export const POSTED = '[data-hf-summary],[name=_step]:not([value="0"])'

const WIDGET = `${SCOPE}:not(${FORM})`

export const currentVisit = () =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined

const isFromHttpCache = (): boolean => {
  const visit = currentVisit()
  return visit?.type === 'back_forward' && visit.transferSize === 0
}

addEventListener('pageshow', ({ persisted }) => {
  const isOutdated = persisted
    ? first(document, `${OWNER},${WIDGET}`)
    : isFromHttpCache() && first(document, OWNER)
  // To load a posted page again would be to send it again.
  if (!isOutdated || first(document, POSTED)) return
  // Nothing shows meanwhile. With no form left, the drafts also stay as they were stored.
  document.body.replaceChildren()
  location.reload()
})
