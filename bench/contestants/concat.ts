// The limit: the same markup from strings, with every fixed part made ahead.
import { type Choice, type Contestant, labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'
import { judge, type Texts } from './by-hand.ts'

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const safe = (text = '') =>
  /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char]) : text

const options = (list: Choice[]) => {
  let html = ''
  for (const { value, label } of list) html += `<option value="${value}">${safe(label)}</option>`
  return html
}

/** A copy in one piece, so that the engine need not join its pieces on each use. */
const flat = (text: string) => Buffer.from(text).toString()

const ALL = flat(options(OPTIONS))
const ENDS = new Map(
  OPTIONS.map(({ value }) => [`${value}`, ALL.indexOf('>', ALL.indexOf(`value="${value}"`))]),
)
const selecting = (value?: string) => {
  const at = ENDS.get(value)
  return at
    ? `<option value="">Choose&hellip;</option>${ALL.slice(0, at)} selected${ALL.slice(at)}`
    : `<option value="" selected>Choose&hellip;</option>${ALL}`
}

const frame = (name: string, tag: string, rest: (value?: string) => string) => {
  const id = `f-${name}`
  const tick = name === 'agree'
  const kind = tick ? 'tick' : 'field'
  const look = tick
    ? ''
    : ` class="hf-label"${tag.includes('required') ? ' data-hf-required=""' : ''}`
  const label = `<label${look} for="${id}">${labelOf(name)}</label>`
  const start = flat(
    `<div class="hf-${kind}" id="${id}-_field" data-hf-field="${kind}">${tick ? '' : label}<${tag} id="${id}" name="${name}" aria-describedby="${id}-_error"`,
  )
  const middle = flat(
    `${tick ? label : ''}<div id="${id}-_error" class="hf-error" aria-live="polite" data-hf-error="">`,
  )
  const end = flat(
    `</div><input type="hidden" form="f-_void" id="${id}-_validate" data-hf-request="" hx-post="/?_form=f&amp;_validate=${name}" hx-trigger="change from:#${id}-_field" hx-target="#${id}-_error" hx-include="#${id}-_field" hx-indicator="this" hx-sync="#${id}-_validate:replace" hx-swap="none ignoreTitle:true" hx-select="" hx-confirm="" hx-push-url="false" hx-replace-url="false" hx-request="&quot;timeout&quot;:15000" hx-config="timeout:15000"/></div>`,
  )
  return (values: Texts, errors: Texts) =>
    errors[name]
      ? `${start} aria-invalid="true"${rest(values[name])}${middle}<div><span data-hf-unseen>Error: </span>${safe(errors[name])}</div>${end}`
      : start + rest(values[name]) + middle + end
}

const typed = (value?: string) => ` value="${safe(value)}"/>`
const FIELDS = [
  ...TEXTS.map((name) =>
    frame(name, 'input class="hf-input" type="text" minlength="2" maxlength="40" required', typed),
  ),
  ...SELECTS.map((name) =>
    frame(name, 'select class="hf-select" required', (value) => `>${selecting(value)}</select>`),
  ),
  frame('email', 'input class="hf-input" type="email" required', typed),
  frame(
    'message',
    'textarea class="hf-textarea" rows="5"',
    (value) => `>\n${safe(value)}</textarea>`,
  ),
  frame('agree', 'input class="hf-checkbox" type="checkbox"', (value) =>
    value ? ' checked/>' : '/>',
  ),
]

const draw = ({ values, errors }: { values: Texts; errors: Texts }) => {
  let html =
    '<form id="f" class="hf-form" data-hf="" hx-disinherit="*" hx-boost="false" hx-history="false" hx-boost:inherited="false" method="post" action="/" accept-charset="utf-8" novalidate><button type="submit" hidden></button><input type="hidden" name="_form" value="f"/>'
  let items = ''
  for (const name in errors)
    items += `<li><a href="#f-${name}" data-hf-to="">${safe(errors[name])}</a></li>`
  if (items) {
    html += `<div id="f-_summary" class="hf-summary" role="alert" tabindex="-1" autofocus><h2 class="hf-summary-title">There is a problem</h2><ul>${items}</ul></div>`
  }
  for (const field of FIELDS) html += field(values, errors)
  return `${html}<div class="hf-buttons" data-hf-buttons=""><button type="submit" class="hf-primary-button">Submit</button></div><p role="alert" data-hf-notice="The server could not be reached, or did not answer as expected. Try again, or reload."></p></form><form id="f-_void" hidden></form>`
}

export const concat: Contestant = {
  blank: () => draw({ values: {}, errors: {} }),
  redraw: (body) => draw(judge(body)),
  options,
}
