// Hands out the parts of one reply that serves all the rows of a list.
import { all, attribute, byId, fire } from './dom.ts'
import { afterSwap, process } from './htmx.ts'

afterSwap('[data-hf-batch]', (inbox) => {
  const focused = document.activeElement
  for (const template of all<HTMLTemplateElement>(inbox, 'template')) {
    const target = byId(attribute(template, 'data-hf-for'))
    if (!target) continue
    target.replaceChildren(template.content)
    process(target)
    fire(target, 'hf-swapped')
  }
  inbox.replaceChildren()
  if (focused !== document.activeElement) byId(focused?.id)?.focus()
})
