// A chooser's choices: the inputs that hold them, and the chips that show several.
import { announce } from '../../public/announce.ts'
import { all, attribute, create, fieldOf, fire, on, part, setAttribute } from '../../public/dom.ts'

const CHIP = '[data-hf-chips] button'

export const inputFor = (field: Element, value: string) =>
  all<HTMLInputElement>(field, '[data-hf-inputs] input').find(
    (input) => input.value === value,
  ) as HTMLInputElement

export const labelOf = (input: Element | null): string =>
  input?.nextElementSibling?.textContent ?? ''

const words = (chips: Element, name: string, input: Element) =>
  attribute(chips, `data-${name}`).replaceAll('{text}', () => labelOf(input))

/** The chips are one stop for Tab. */
const makeStop = (chips: Element, stop?: Element) => {
  for (const chip of all(chips, 'button')) setAttribute(chip, 'tabindex', chip === stop ? 0 : -1)
}

/** Chips that are still chosen are left alone, so they keep their places and the focus. */
export const drawChips = (field: Element): void => {
  const chips = part(field, 'chips')
  if (!chips) return
  const missing = new Map(
    all<HTMLInputElement>(field, ':checked').map((input) => [input.value, input]),
  )
  for (const chip of all<HTMLButtonElement>(chips, 'button')) {
    if (!missing.delete(chip.value)) chip.remove()
  }
  for (const [value, input] of missing) {
    chips.append(
      create(
        'button',
        {
          type: 'button',
          value,
          disabled: input.disabled,
          'aria-label': words(chips, 'remove', input),
        },
        labelOf(input),
      ),
    )
  }
  makeStop(chips, all(chips, 'button').at(-1))
  if (missing.size > 0) chips.scrollTop = chips.scrollHeight
}

export const setChosen = (field: Element, input: HTMLInputElement, chosen: boolean): void => {
  if (input.checked === chosen) return
  input.checked = chosen
  drawChips(field)
  const chips = part(field, 'chips')
  if (chips) announce(words(chips, chosen ? 'added' : 'removed', input), field)
  fire(input, 'input')
  fire(input, 'change')
}

on('click', CHIP, (chip: HTMLButtonElement) => {
  const field = fieldOf(chip) as HTMLElement
  const chips = all(field, CHIP)
  const index = chips.indexOf(chip)
  const next = chips[index + 1] ?? chips[index - 1] ?? part(field, 'box')
  setChosen(field, inputFor(field, chip.value), false)
  next?.focus()
})

on('focusin', CHIP, (chip) => makeStop(chip.parentElement as Element, chip))

on('keydown', CHIP, (chip, event) => {
  const chips = all(chip.parentElement as Element, 'button')
  const index = chips.indexOf(chip)
  const right = chip.matches(':dir(rtl)') ? -1 : 1
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowLeft: chips[index - right],
    ArrowRight: chips[index + right],
    Home: chips[0],
    End: chips.at(-1),
  }
  const target = targets[event.key]
  if (target) target.focus()
  else if (event.key === 'Backspace' || event.key === 'Delete') chip.click()
  else return
  event.preventDefault()
})
