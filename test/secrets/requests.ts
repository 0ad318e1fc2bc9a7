// Every request that a piece of our markup can make, with scripts on or off.
import { attribute, elementsIn, elementsOf, requestersIn } from '../faults/page.ts'
import type { Random } from '../model/random.ts'

type Entries = [name: string, value: string][]

export interface Asked {
  method: string
  url: string
  entries: Entries
  byHtmx?: boolean
}

const isTick = (element) => /^(checkbox|radio)$/.test(attribute(element, 'type') ?? '')

/** What a control sends: as it was drawn, or at these odds after someone has changed it. */
const entriesOf = (element, random: Random, odds: number): Entries => {
  const name = attribute(element, 'name')
  const type = attribute(element, 'type') ?? element.tagName
  if (!name || !/^(input|select|textarea)$/.test(element.tagName) || type === 'file') return []
  const isChanged = random.chance(odds)
  if (type === 'select') {
    const options = elementsIn(element).filter(({ tagName }) => tagName === 'option')
    const drawn = options.filter((option) => attribute(option, 'selected') !== undefined)
    const chosen = isChanged && options.length > 0 ? [random.pick(options)] : drawn
    return chosen.map((option) => [name, attribute(option, 'value') ?? ''])
  }
  const value = attribute(element, 'value') ?? element.childNodes[0]?.value
  if (isTick(element)) {
    return (attribute(element, 'checked') !== undefined) !== isChanged
      ? [[name, value ?? 'on']]
      : []
  }
  return [[name, isChanged && type !== 'hidden' ? random.pick(['', 'a', '1']) : (value ?? '')]]
}

const isNamed = (name: string) => (element) => element.tagName === name

/** The box that reveals the conditional fields, ticked. */
const revealing = (entries: Entries): Entries => [
  ...entries.filter(([name]) => name !== 'more'),
  ['more', 'on'],
]

const formOf = (button, elements) => {
  const id = attribute(button, 'form')
  if (id) return elements.find((element) => attribute(element, 'id') === id)
  let around = button.parentNode
  while (around && around.tagName !== 'form') around = around.parentNode
  return around
}

/** `isNew` is asked about each request's shape first, since working out what one sends is slow. */
export const requestsIn = (
  html: string,
  path: string,
  random: Random,
  isNew: (shape: string) => boolean,
): Asked[] => {
  const elements = elementsOf(html)
  const sentBy = (controls, odds: number) =>
    controls.flatMap((element) => entriesOf(element, random, odds))
  const urlOf = (url = '') => (url.startsWith('/') ? url : path + url).split('#')[0]

  const links = elements
    .filter(isNamed('a'))
    .map((link) => attribute(link, 'href') ?? '')
    .filter((href) => /^[/?]/.test(href) && isNew(href.replace(/\?.*#/, '#')))
    .map((href) => ({ method: 'GET', url: urlOf(href), entries: [] }))

  // The script makes the validation request of a field in a row from the form's own URL.
  const formUrl = elements.map((element) => attribute(element, 'data-hf-url')).find(Boolean)
  const inRows = elements
    .flatMap((element) => attribute(element, 'data-hf-validate') ?? [])
    .map((name) => ({ method: 'POST', url: `${formUrl}&_validate=${name}` }))
  const fragments = [...requestersIn(elements), ...inRows]
    .filter(({ url }) => isNew(url))
    .map(({ method, url }) => {
      const entries = url.includes('_form=') ? revealing(sentBy(elements, 0.1)) : []
      return { method, url, entries, byHtmx: true }
    })

  const submits = elements.filter(isNamed('button')).flatMap((button) => {
    const form = attribute(button, 'type') !== 'button' && formOf(button, elements)
    if (!form) return []
    const method = (
      attribute(button, 'formmethod') ??
      attribute(form, 'method') ??
      'get'
    ).toUpperCase()
    const action = urlOf(attribute(button, 'formaction') ?? attribute(form, 'action'))
    const url = method === 'GET' ? action.split('?')[0] : action
    const name = attribute(button, 'name')
    const pressed = name ? [[name, attribute(button, 'value') ?? '']] : []
    const controls = attribute(button, 'form') ? elements : elementsIn(form)
    const step = controls.find((control) => attribute(control, 'name') === '_step')
    if (!isNew(`${url} ${pressed} ${step && attribute(step, 'value')}`)) return []
    return [sentBy(controls, 0), revealing(sentBy(controls, 0)), sentBy(controls, 0.2)].map(
      (entries) => ({
        method,
        url,
        entries: [...entries, ...pressed],
      }),
    )
  })
  return [...links, ...fragments, ...submits]
}
