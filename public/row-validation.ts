// Rows have too many fields for each to spell out its validation request, so the form has one
// template, which is filled in here.
import { attribute, closest, controlId, FORM, first, parse } from './dom.ts'
import { process, setUp } from './htmx.ts'

setUp('[data-hf-validate]', (field) => {
  const template = first(closest(field, FORM) ?? field, '[data-hf-template]')
  if (!template) return
  const html = template.innerHTML
    .replaceAll('{#id}', controlId(field))
    .replaceAll('{#name}', attribute(field, 'data-hf-validate'))
    .replaceAll('{#needs}', attribute(field, 'data-hf-needs'))
  const requester = parse(html).content.firstChild as Element
  field.append(requester)
  process(requester)
})
