// Shows and hides a password.
import { announce } from '../../public/announce.ts'
import { all, attribute, first, on } from '../../public/dom.ts'

// Browsers remember what a text input held, to suggest it and to restore it.
const hideAll = () => {
  for (const input of all<HTMLInputElement>(document, '[data-hf-password]>input')) {
    input.type = 'password'
  }
}

on('click', '[data-hf-password]>button', (button) => {
  const input = first(button.parentElement as Element, 'input') as HTMLInputElement
  input.type = input.type === 'text' ? 'password' : 'text'
  announce(attribute(button, `data-${input.type}`), button)
})

on('submit', 'form', hideAll)
addEventListener('pagehide', hideAll)
