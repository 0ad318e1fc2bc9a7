// A page in a browser with scripts off: its controls can be filled in, and it sends what one would.
import { parse } from 'parse5'

const elementsIn = (node, into = []) => {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) into.push(child)
    elementsIn(child, into)
  }
  return into
}

const attrsOf = ({ attrs }) => Object.fromEntries(attrs.map(({ name, value }) => [name, value]))

const textIn = (node) => node.value ?? (node.childNodes ?? []).map(textIn).join('')

const valueIn = (type, value = '') => {
  if (type === 'hidden') return value
  if (type === 'color') return /^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : '#000000'
  const line = value.replace(/[\r\n]/g, '')
  return type === 'email' ? line.trim() : line
}

/** A control's `values` are what it sends, and a choice has `options` as well. */
const controlOf = (element) => {
  const attrs = attrsOf(element)
  const { name, type = element.tagName } = attrs
  const control = { name, type, disabled: 'disabled' in attrs }
  if (type === 'textarea') return { ...control, values: [textIn(element)] }
  if (type === 'checkbox' || type === 'radio') {
    const value = attrs.value ?? 'on'
    return { ...control, options: [value], values: 'checked' in attrs ? [value] : [] }
  }
  if (type !== 'select') return { ...control, values: [valueIn(type, attrs.value)] }
  const all = elementsIn(element).filter(({ tagName }) => tagName === 'option')
  const enabled = all.map(attrsOf).filter((option) => !('disabled' in option))
  const selected = enabled.filter((option) => 'selected' in option)
  const chosen = 'multiple' in attrs || selected.length > 0 ? selected : enabled.slice(0, 1)
  const valuesOf = (options) => options.map(({ value }) => value)
  return { ...control, options: valuesOf(enabled), values: valuesOf(chosen) }
}

class Page {
  constructor(app, url, response, html) {
    Object.assign(this, { app, url, html, status: response.status })
    const elements = elementsIn(parse(html))
    this.controls = elements
      .filter(({ tagName }) => /^(input|select|textarea)$/.test(tagName))
      .map(controlOf)
      .filter(({ name, type }) => name && type !== 'file')
    const summary = elements.find((element) => attrsOf(element).id?.endsWith('-_summary'))
    /** The lines of the error summary. */
    this.errors = elementsIn(summary ?? {})
      .filter(({ tagName }) => tagName === 'li')
      .map(textIn)
  }

  #named(name) {
    const controls = this.controls.filter((control) => control.name === name)
    if (controls.length === 0) throw new Error(`The page has no control "${name}"`)
    return controls
  }

  values(name) {
    return this.#named(name).flatMap(({ values }) => values)
  }

  /** The keys of a list's rows. */
  rows(name) {
    const marker = new RegExp(`^${name}\\.(\\w+)\\._row$`)
    return this.controls.flatMap((control) => marker.exec(control.name)?.[1] ?? [])
  }

  /** Types texts, and picks exactly the options given. `true` and `false` work a checkbox. */
  fill(changes) {
    for (const [name, change] of Object.entries(changes)) {
      const wanted = change === true ? ['on'] : change === false ? [] : [change].flat().map(String)
      const controls = this.#named(name)
      const offered = controls.flatMap(({ options }) => options ?? wanted)
      const missing = wanted.find((value) => !offered.includes(value))
      if (missing !== undefined) throw new Error(`"${name}" does not offer "${missing}"`)
      for (const control of controls) {
        control.values = control.options?.filter((value) => wanted.includes(value)) ?? wanted
      }
    }
    return this
  }

  get body() {
    const entries = this.controls
      .filter(({ disabled }) => !disabled)
      .flatMap(({ name, values }) =>
        values.map((text) => [name, text.replace(/\r\n?|\n/g, '\r\n')]),
      )
    return new URLSearchParams(entries)
  }

  submit(changes = {}, headers = {}) {
    return open(this.app, this.url, { method: 'POST', body: this.fill(changes).body, headers })
  }

  /** Presses a button such as `update` or `remove:items.k1`. */
  press(action, changes = {}) {
    const { body } = this.fill(changes)
    body.append('_action', action)
    return open(this.app, this.url, { method: 'POST', body })
  }

  /** Adds a row at the end, and fills it in. */
  async addRow(name, values) {
    const page = await this.press(`add:${name}`)
    const row = `${name}.${page.rows(name).at(-1)}`
    if (typeof values !== 'object') return page.fill({ [row]: values })
    return page.fill(Object.fromEntries(Object.entries(values).map(([k, v]) => [`${row}.${k}`, v])))
  }
}

export const open = async (app, url, init) => {
  const response = await app.request(url, init)
  return new Page(app, url, response, await response.text())
}

/** Markup without its page's id, which is random. */
export const withoutPageId = (html) => html.replace(/(name="_page" value=")[^"]*/g, '$1')
