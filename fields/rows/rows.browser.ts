// Moves, removes and restores rows without a request, and takes in those that htmx adds.
import { announce } from '../../public/announce.ts'
import { catchUp } from '../../public/chains.ts'
import {
  all,
  attribute,
  closest,
  fire,
  focusFirst,
  on,
  parse,
  part,
  setAttribute,
} from '../../public/dom.ts'
import { afterSwap, setUp } from '../../public/htmx.ts'
import { handOver } from './type-ahead.browser.ts'

const ROW = '[data-hf-row]'

/** Those of a row itself, and not of rows inside it. */
const own = (row: Element, selector: string) =>
  all(row, selector).filter((element) => closest(element, ROW) === row)

const buttonOf = (row: Element, verb: string) => own(row, `[data-hf-do=${verb}]`)[0]

const numbered = (text: string, index: number) => text.replaceAll('{number}', `${index + 1}`)

setUp('[data-hf-rows]', (list) => {
  const [min, max]: [number, number] = JSON.parse(attribute(list, 'data-hf-rows'))
  /** It holds the line that a removed row leaves, and the words for other changes. */
  const words = part(list, 'words') as HTMLTemplateElement
  const addButton = part(list, 'add')
  const rowsNow = () => all(list, `:scope>${ROW}`)

  /** Numbers the rows, disables the buttons that cannot act, and tells whatever follows the list. */
  const tidy = () => {
    const rows = rowsNow()
    rows.forEach((row, index) => {
      for (const number of own(row, '[data-hf-n]')) number.textContent = `${index + 1}`
      setAttribute(buttonOf(row, 'up'), 'disabled', index === 0)
      setAttribute(buttonOf(row, 'down'), 'disabled', index === rows.length - 1)
      setAttribute(buttonOf(row, 'remove'), 'disabled', rows.length <= min)
    })
    for (const button of [addButton, ...all(list, ':scope>[data-hf-removed]>button')]) {
      setAttribute(button, 'disabled', rows.length >= max)
    }
    fire(list, 'input')
    fire(list, 'change')
  }

  const report = (row: HTMLElement, change: 'added' | 'moved' | 'restored') => {
    tidy()
    announce(numbered(attribute(words, `data-hf-${change}`), rowsNow().indexOf(row)), list)
  }

  const move = (row: HTMLElement, button: HTMLElement, isUp: boolean) => {
    const rows = rowsNow()
    const index = rows.indexOf(row)
    // The neighbour moves rather than the row, so that the button keeps the focus.
    if (isUp) row.after(rows[index - 1] as HTMLElement)
    else row.before(rows[index + 1] as HTMLElement)
    report(row, 'moved')
    const next = button.matches(':enabled') ? button : buttonOf(row, isUp ? 'down' : 'up')
    next?.focus()
    next?.scrollIntoView({ block: 'nearest' })
  }

  const remove = (row: HTMLElement) => {
    const rows = rowsNow()
    const index = rows.indexOf(row)
    const line = parse(numbered(words.innerHTML, index)).content.firstChild as HTMLElement
    const undo = (_: Element, event: MouseEvent) => {
      event.preventDefault()
      if (event.detail > 1) return
      line.replaceWith(row)
      focusFirst(row)
      report(row, 'restored')
      // Its parents may have changed while it was away.
      catchUp(row)
    }
    on('click', 'button', undo, line)
    row.replaceWith(line)
    tidy()
    const neighbour = rows[index + 1] ?? rows[index - 1]
    const button = neighbour ? buttonOf(neighbour, 'remove') : addButton
    if (button?.matches(':enabled')) button.focus()
    else focusFirst(neighbour ?? list)
    announce(line.firstChild?.textContent ?? '', list)
  }

  const onAdded = (_: Element, { target }: Event) => {
    if (target !== list) return
    // Add may have been pressed again before the row that filled the list came.
    rowsNow()[max]?.remove()
    const row = rowsNow().at(-1) as HTMLElement
    report(row, 'added')
    // Later, so that a control such as a chooser is ready to be typed in.
    setTimeout(() => handOver(list, row))
  }

  const onButton = (button: HTMLElement, event: MouseEvent) => {
    const row = closest(button, ROW)
    const verb = attribute(button, 'data-hf-do')
    if (row?.parentElement !== list || verb === 'add') return
    event.preventDefault()
    if (verb !== 'remove') move(row, button, verb === 'up')
    // The second click of a double click lands on whichever row has slid under the pointer.
    else if (event.detail < 2) remove(row)
  }

  afterSwap('*', onAdded, list)
  on('click', '[data-hf-live] [data-hf-do]', onButton, list)
})
