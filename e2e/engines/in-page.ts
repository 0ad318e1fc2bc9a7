// These functions run in the page, so each stands alone.

/** Tells the server when the page shows, and of any error in it. */
export const watch = (shownUrl: string, errorsUrl: string) => {
  addEventListener('pageshow', () => setTimeout(() => navigator.sendBeacon(shownUrl)))
  const report = (error: unknown) => navigator.sendBeacon(errorsUrl, `${error} (${location.href})`)
  addEventListener('error', ({ message }) => report(message))
  addEventListener('unhandledrejection', ({ reason }) => report(reason))
  addEventListener('securitypolicyviolation', (event) => report(`CSP: ${event.violatedDirective}`))
}

export interface Control {
  name: string
  /** The text in a box, or of a list's choice. */
  shown: string
  /** Where it is, seen from the focus. */
  position: 'before' | 'focused' | 'after'
  /** A list's options. */
  options: string[]
  /** The option that a combobox has in hand. */
  active: string
  isInvalid: boolean
}

/** The visible controls and links of the page's main part, in order. */
export const controls = (): Control[] => {
  const focus = document.activeElement ?? document.body
  const textOf = (node?: Node | null) => node?.textContent?.trim() ?? ''
  const selector = 'main :is(a, button, input, select, output, [role=alert])'
  return [...document.querySelectorAll<HTMLInputElement | HTMLSelectElement>(selector)]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map((element) => {
      const isList = element instanceof HTMLSelectElement
      const follows = focus.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
      const side = follows ? 'after' : 'before'
      const activeId = element.getAttribute('aria-activedescendant') ?? ''
      return {
        name: element.ariaLabel ?? textOf(element.labels?.[0] ?? element),
        shown: isList ? textOf(element.selectedOptions[0]) : element.value,
        position: element === focus ? 'focused' : side,
        options: isList ? [...element.options].map(textOf) : [],
        active: activeId && textOf(document.getElementById(activeId)),
        isInvalid: element.ariaInvalid === 'true',
      }
    })
}

export const visibleText = (selector: string) =>
  // biome-ignore lint/performance/useDomNodeTextContent: hidden text must not count
  document.querySelector<HTMLElement>(selector)?.innerText ?? ''
