import { all, closest, SCOPE } from './dom.ts'

/** Has screen readers say `text`, from the form of `near`. */
export const announce = (text: string, near: Element): void => {
  // The last, since any others belong to widgets inside it.
  const region = all(closest(near, SCOPE) ?? document, '[data-hf-announcer]').at(-1)
  // A new node, so that the same words are said again.
  region?.replaceChildren(text)
}
