// Keeps a colour's text and its picker in step.
import { all, attribute, on } from '../../public/dom.ts'

on('input', '[data-hf-color]', (box, { target }) => {
  const [text, picker] = all(box, 'input') as [HTMLInputElement, HTMLInputElement]
  if (target === picker) text.value = picker.value
  else {
    const hex = text.value
      .trim()
      .replace(/^#?/, '#')
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
    picker.value = /^#[\da-f]{6}$/i.test(hex) ? hex : attribute(box, 'data-hf-color')
  }
})
