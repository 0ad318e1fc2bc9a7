// An edit page may outlive its save, so it tells the server that it was sent before.
import { type Control, first } from './dom.ts'
import { isUnsaved } from './entries.ts'
import { SENT } from './page-names.ts'

export const markSent = (form: Element): void => {
  const digests = first<Control>(form, '[name=_drawn]')
  if (!digests || !isUnsaved(form)) return
  // Later, so that this submit goes without it.
  setTimeout(() => {
    digests.value += `_${SENT}`
  })
}
