// Finding and making elements, and hearing their events.

export const FIELD = '[data-hf-field]'
/** The root of a form or of a live widget. */
export const SCOPE = '[data-hf]'
/** The root of a form. */
export const FORM = '[data-hf-url]'
/** What sends a form that is submitted by htmx. */
export const SUBMITTER = '[data-hf-submit]'
/** An element that sends a request of ours. */
export const REQUESTER = '[data-hf-request]'
/** One that fetches something again when its parents change. */
export const REFRESHER = '[data-hf-refresh]'

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

export const all = <T extends Element = HTMLElement>(root: ParentNode, selector: string): T[] => [
  ...root.querySelectorAll<T>(selector),
]

export const first = <T extends Element = HTMLElement>(root: ParentNode, selector: string) =>
  root.querySelector<T>(selector)

export const byId = <T extends HTMLElement = HTMLElement>(id = ''): T | null =>
  document.getElementById(id) as T | null

// A form's controls shadow its methods, and a field may be named `closest` or `id`.
export const closest = <T extends Element = HTMLElement>(from: Element, selector: string) =>
  Element.prototype.closest.call(from, selector) as T | null

/** An attribute's text, which is empty if it is missing. */
export const attribute = (element: Element, name: string): string =>
  Element.prototype.getAttribute.call(element, name) ?? ''

/** `true` is an attribute with no value. `false` and `undefined` are none. */
type AttributeValue = string | number | boolean | undefined

export const setAttribute = (
  element: Element | null | undefined,
  name: string,
  value: AttributeValue,
): void => {
  if (value === false || value === undefined) element?.removeAttribute(name)
  else element?.setAttribute(name, value === true ? '' : `${value}`)
}

export const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, AttributeValue>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] => {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value)
  element.append(...children)
  return element
}

/** A template that holds this markup, in which nothing runs or loads. */
export const parse = (html: string): HTMLTemplateElement => {
  const template = create('template', {})
  template.innerHTML = html
  return template
}

/** The elements that a requester names in an attribute such as `hx-include`. */
export const selected = (requester: Element, name: string): HTMLElement[] =>
  all(document, attribute(requester, name))

/** Whether a request takes any value from this element. */
export const sends = (requester: Element, element: Element): boolean =>
  selected(requester, 'hx-include').some((sent) => element.contains(sent) || sent.contains(element))

type EventOf<Type> = Type extends keyof WindowEventMap ? WindowEventMap[Type] : CustomEvent

/**
 * Hears an event in any element that matches, now or later, before the element's own listeners do.
 * With a `root`, it hears only what happens in there.
 *
 * @example
 * on('click', '[data-hf-do]', (button, event) => …)
 */
export const on = <Type extends string, Target extends Element = HTMLElement>(
  types: Type | Type[],
  selector: string,
  listener: (element: Target, event: EventOf<Type>) => void,
  root: EventTarget = window,
): void => {
  const delegate = (event: Event) => {
    const element = event.target instanceof Element && closest<Target>(event.target, selector)
    if (element) listener(element, event as EventOf<Type>)
  }
  for (const type of [types].flat()) root.addEventListener(type, delegate, true)
}

/** Raises an event that bubbles. Raise `change` after changing a value, so that its children follow. */
export const fire = (element: Element | null | undefined, type: string): void => {
  element?.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: {} }))
}

/** The wrapper of the field that an element is in. */
export const fieldOf = (element: Element): HTMLElement | null => closest(element, FIELD)

export const controlId = (field: Element): string => field.id.replace(/-_field$/, '')

/** A field's control, or the container of its options, parts or rows. */
export const controlOf = <T extends HTMLElement = HTMLElement>(field: Element): T | null =>
  byId<T>(controlId(field))

/** The part of a field whose id ends in `-_error`, `-_hint` or the like. */
export const part = <T extends HTMLElement = HTMLElement>(field: Element, name: string): T | null =>
  byId<T>(`${controlId(field)}-_${name}`)

/** Puts the focus in the first control that can take it. */
export const focusFirst = (root: ParentNode): void =>
  first(root, ':is(input,select,textarea):enabled:not([type=hidden],[readonly],[hidden])')?.focus()
