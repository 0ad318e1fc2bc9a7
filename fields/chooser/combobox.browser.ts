// Works a chooser's search box, and its radio buttons or checkboxes, from a combobox.
import { announce } from '../../public/announce.ts'
import { all, attribute, fieldOf, fire, first, on, part, setAttribute } from '../../public/dom.ts'
import { afterSwap, refresh, setUp } from '../../public/htmx.ts'
import { drawChips, inputFor, labelOf, setChosen } from './choices.browser.ts'

const BOX = '[role=combobox]:read-write'
const OPTION = '[role=option]:not([aria-disabled])'
/** The value of the radio button for no choice, which no match has. */
const NOTHING = '_none'

/** Follows each search in the box that was entered ahead of its matches. No key types it there. */
const ENTERED = '\t'
const FIRST_SEARCH = /[^\t]*\t*/

/** What is to be done with the matches for a search. */
type Intent = 'show' | 'choose'

const valueIn = (option: Element) => attribute(option, 'data-value')

setUp('[data-hf-live] [data-hf-chooser]', (chooser) => {
  const field = fieldOf(chooser) as HTMLElement
  const box = part(field, 'box') as HTMLInputElement
  const search = part(field, 'search') as HTMLInputElement
  const isMany = Boolean(part(field, 'chips'))

  let isOpen = false
  /** The option in hand is known by its value, so that it stays when the list is fetched again. */
  let activeValue: string | undefined
  /** Set while the matches are on their way. */
  let pending: Intent | undefined

  // Each reply replaces these.
  const options = () => all(field, OPTION)
  const status = () => part(field, 'count')?.textContent
  const shown = () => part(field, 'shown') as HTMLInputElement
  const choice = () =>
    first<HTMLInputElement>(field, `[type=radio]:checked:not([value=${NOTHING}])`)

  const active = () => options().find((option) => valueIn(option) === activeValue)
  const isTicked = (option: Element) => inputFor(field, valueIn(option)).checked
  const hasMatches = () => shown().value === search.value

  const show = (open: boolean, inHand?: HTMLElement) => {
    isOpen = open && Boolean(status())
    activeValue = inHand && valueIn(inHand)
    setAttribute(box, 'aria-expanded', `${isOpen}`)
    setAttribute(box, 'aria-activedescendant', inHand?.id)
    for (const option of options()) {
      setAttribute(option, 'data-hf-active', option === inHand)
      setAttribute(option, 'aria-selected', `${isMany ? isTicked(option) : option === inHand}`)
    }
    inHand?.scrollIntoView({ block: 'nearest' })
  }

  /** Ends the search, and shows the choice in its place. */
  const close = () => {
    pending = undefined
    search.value = ''
    box.value = labelOf(choice())
    show(false)
  }

  const choose = (option: HTMLElement) => {
    // The requests that follow the change must not carry the search.
    search.value = ''
    const later = box.value.replace(FIRST_SEARCH, '')
    setChosen(field, inputFor(field, valueIn(option)), !(isMany && isTicked(option)))
    close()
    if (!later) return
    box.value = later
    onInput()
  }

  /** Shows the matches or chooses the best of them, as soon as they are those of the search. */
  const answer = (intent: Intent) => {
    pending = intent
    if (!hasMatches()) return
    pending = undefined
    // Enter must not take away a choice that the person set out to add.
    const best = options().find(
      (option) => option.matches('[data-hf-best]') && !(isMany && isTicked(option)),
    )
    if (best && intent === 'choose') choose(best)
    else if (box === document.activeElement) {
      show(true, best)
      announce(status() ?? '', field)
    }
  }

  const open = () => {
    if (!hasMatches()) refresh(part(field, 'options'))
    answer('show')
  }

  /** Takes the option in hand or the best match. An empty box clears the choice. */
  const accept = () => {
    const inHand = active()
    if (inHand) return choose(inHand)
    if (search.value.trim()) {
      if (isMany && !hasMatches()) box.value += ENTERED
      return answer('choose')
    }
    const chosen = choice()
    const none = inputFor(field, NOTHING)
    if (chosen && !box.value.trim()) setChosen(field, none ?? chosen, Boolean(none))
    close()
  }

  const takeMatches = () => {
    // Without it the server refuses a search that is left in the box, and saves no older choice.
    setAttribute(shown(), 'name', false)
    drawChips(field)
    const isBeingEmptied = !box.value && box === document.activeElement
    if (!search.value && !isBeingEmptied) box.value = labelOf(choice())
    show(isOpen, active())
    if (pending) answer(pending)
  }

  const onInput = () => {
    search.value = box.value.split(ENTERED)[0] as string
    fire(search, 'input')
    show(isOpen)
    answer(search.value === box.value ? 'show' : 'choose')
  }

  const onKey = (_: Element, event: KeyboardEvent) => {
    const { key } = event
    const isInUse = isOpen || search.value || box.value !== labelOf(choice())
    if (event.isComposing) return
    if (key === 'Tab' && !isMany) return accept()
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const list = key === 'ArrowDown' ? options() : options().reverse()
      const next = list[list.indexOf(active() as HTMLElement) + 1] ?? list[0]
      const isListed = isOpen || hasMatches()
      if (!isOpen) open()
      if (isListed && !event.altKey) show(true, next)
    } else if (key === 'Enter' && isInUse) accept()
    else if (key === 'Escape' && isInUse) close()
    else return
    event.preventDefault()
  }

  const onClick = () => {
    if (!search.value) box.select()
    open()
  }

  const onLeave = () => {
    show(false)
    if (!box.value) accept()
  }

  // The box has the label and hint, which the group would have spoken a second time.
  setAttribute(field, 'role', 'none')
  setAttribute(field, 'aria-describedby', false)
  takeMatches()
  afterSwap('*', takeMatches, chooser)
  on('input', BOX, onInput, chooser)
  on('keydown', BOX, onKey, chooser)
  on('click', BOX, onClick, chooser)
  on('focusout', BOX, onLeave, chooser)
  on('click', OPTION, choose, chooser)
  on('click', 'legend', () => box.focus(), field)
  // Its text is not the value, so children have nothing to follow.
  on('change', BOX, (_, event) => event.stopImmediatePropagation(), chooser)
  // The focus stays in the box.
  on('mousedown', '[data-hf-popup]', (_, event) => event.preventDefault(), chooser)
})
