// Opens the browser's calendar for a typed date, and writes the chosen day in the field's format.
import { all, attribute, fire, on, setAttribute } from '../../public/dom.ts'
import { setUp } from '../../public/htmx.ts'

setUp('[data-hf-calendar]', (box) => {
  const [text, picker] = all(box, 'input') as [HTMLInputElement, HTMLInputElement]
  const format = attribute(box, 'data-hf-calendar')
  const months = attribute(box, 'data-hf-months').split('|')

  const open = () => {
    // Only the server reads every way to write a date. Any other way opens the calendar at today.
    const numbers = text.value
      .replace(/\p{L}+/u, (name) => `${months.indexOf(name) + 1}`)
      .match(/\d+/g)
    picker.value = attribute(box, 'data-hf-order').replace(
      /\d/g,
      (position) => numbers?.[+position]?.padStart(2, '0') ?? '',
    )
    picker.showPicker()
  }

  const write = () => {
    const [year, month, day] = picker.value.split('-') as [string, string, string]
    const written = { YYYY: year, DD: day, D: +day } as Record<string, string | number>
    text.value =
      year && format.replace(/Y{4}|M+|D+/g, (token) => `${written[token] ?? months[+month - 1]}`)
    fire(text, 'input')
  }

  // Out of range, it would stop a form that the browser validates.
  setAttribute(picker, 'form', '')
  on('click', 'button', open, box)
  on('input', '[type=date]', write, box)
})
