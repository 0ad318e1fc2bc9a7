// Between Add and its reply there is no row to type in, so a box stands in for it.
import { byId, type Control, create, fire, focusFirst, on, part } from '../../public/dom.ts'

on('click', '[data-hf-live] [data-hf-do=add]', (addButton, event) => {
  event.preventDefault()
  const id = `${addButton.id}-early`
  // It belongs to no form, so that Enter does not submit without what it holds.
  const attributes = { id, form: '', 'aria-label': addButton.textContent }
  const box = byId(id) ?? create('input', attributes)
  addButton.before(box)
  box.focus()
})

/** Gives the new row what was typed, and the focus unless the person has moved on. */
export const handOver = (list: HTMLElement, row: HTMLElement): void => {
  const box = part<HTMLInputElement>(list, 'add-early')
  const elsewhere = box && document.activeElement !== box ? document.activeElement : null
  const text = box?.value
  if (text || !elsewhere) focusFirst(row)
  const control = document.activeElement as Control
  box?.remove()
  if (!text || !row.contains(control)) return
  if ('options' in control) {
    const match = [...control.options].find(({ label }) =>
      label.toLowerCase().startsWith(text.toLowerCase()),
    )
    if (match) control.value = match.value
    fire(control, 'change')
  } else {
    // Unlike setting `value`, this counts as typing, so `change` follows on leaving the control.
    control.select()
    document.execCommand('insertText', false, text)
  }
  ;(elsewhere as HTMLElement | null)?.focus()
}
