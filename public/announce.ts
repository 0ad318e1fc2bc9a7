import { all, closest, create, SCOPE } from './dom.ts'
import { setUp } from './htmx.ts'

// A live region is only heard if it was there before its text. Each form has its own, because
// everything outside a modal dialog is silent.
setUp('[data-hf-notice]', (notice) =>
  notice.after(
    create('div', { 'aria-live': 'polite', 'data-hf-announcer': true, 'data-hf-unseen': true }),
  ),
)

/** Has screen readers say `text`, from the form of `near`. */
export const announce = (text: string, near: Element): void => {
  // The last, since any others belong to widgets inside it.
  const region = all(closest(near, SCOPE) ?? document, '[data-hf-announcer]').at(-1)
  // A new node, so that the same words are said again.
  region?.replaceChildren(text)
}
