// The order's page in a browser, with scripts off or on.
import { expect } from 'vitest'
import { open } from '../page.ts'
import { FIELDS, type Order } from './order.ts'

/** The field that follows each parent. */
const FOLLOWERS = { ship: 'street', country: 'city', lines: 'total' }

const isUnder = (name: string) => (control) => `${control.name}.`.startsWith(`${name}.`)

const entriesOf = (controls) =>
  controls.flatMap(({ name, values }) => values.map((value) => [name, value]))

const totalIn = (html: string) => Number(/^\d*/.exec(html)[0]) || null

/** With scripts off, Update and the buttons of rows post the form, and the reply is a new page. */
export class Tab {
  /** The fields that have yet to follow a change of their parent. */
  behind = new Set<string>()

  show(page) {
    this.page = page
    this.total = totalIn(page.html.split(/<output[^>]*>/)[1])
    this.behind.clear()
    return this
  }

  has(name: string): boolean {
    return this.page.controls.some((control) => control.name === name)
  }

  /** The names of a list's rows, without those that are `blank` or with only those. */
  rows(list: string, { blank = false } = {}): string[] {
    const isBlank = (row) =>
      entriesOf(this.page.controls.filter(isUnder(row))).every(([, value]) => !value)
    const names = this.page.rows(list).map((key) => `${list}.${key}`)
    return names.filter((row) => isBlank(row) === blank)
  }

  /** What the page holds. `street` is `undefined` unless it is shown, or kept for its return. */
  get order(): Order {
    const { page } = this
    const text = (name) => page.values(name)[0] || null
    const number = (name) => Number(text(name))
    const held = this.has('street._held') && text('street._held')
    const street = held ? Object.fromEntries(JSON.parse(held)).street : undefined
    return {
      ...Object.fromEntries(FIELDS.map((name) => [name, text(name)])),
      low: number('low'),
      high: number('high'),
      street: this.has('street') ? text('street') : street === '' ? null : street,
      tags: page.values('tags').toSorted(),
      lines: this.rows('lines').map((row) => ({
        id: text(`${row}.id`) ?? undefined,
        item: text(`${row}.item`),
        qty: number(`${row}.qty`),
      })),
      notes: this.rows('notes').map((row) => ({
        text: text(`${row}.text`),
        at: /\.\d+$/.test(row) ? Number(row.split('.')[1]) : undefined,
      })),
    }
  }

  changed(name: string) {
    const follower = FOLLOWERS[name.split('.')[0]]
    if (follower) this.behind.add(follower)
  }

  type(name: string, value) {
    this.page.fill({ [name]: value ?? '' })
    this.changed(name)
  }

  /** `name` is a list for `add`, and otherwise a row. */
  async press(verb: 'add' | 'remove' | 'up' | 'down', name: string) {
    const typed = this.page.controls.filter(
      (control) => control.type !== 'hidden' && !(verb === 'remove' && isUnder(name)(control)),
    )
    this.show(await this.page.press(`${verb}:${name}`))
    const kept = expect.arrayContaining(entriesOf(typed))
    expect(entriesOf(this.page.controls), `the page after ${verb}:${name}`).toEqual(kept)
  }

  async catchUp() {
    if (this.behind.size > 0) this.show(await this.page.press('update'))
  }

  /** The fields that a submit says are still on their way. */
  get pending(): string[] {
    return []
  }

  submit(headers) {
    const { app, url, body } = this.page
    for (const name of this.pending) body.append('_pending', name)
    return open(app, url, { method: 'POST', body, headers })
  }
}

/** Does what the script and htmx do: rows are edited in place, and fragments are swapped in. */
export class ScriptedTab extends Tab {
  /** The controls of `street`, while a fragment has hidden them. */
  #lastShown

  show(page) {
    this.#lastShown = undefined
    return super.show(page)
  }

  get pending() {
    return [...this.behind]
  }

  #controls(...names: string[]) {
    return names.flatMap((name) => this.page.controls.filter(isUnder(name)))
  }

  /** Puts `controls` in the place of those under `name`, or else at the end. */
  #swap(name: string, controls) {
    const at = this.page.controls.findIndex(isUnder(name))
    const others = this.page.controls.filter((control) => !isUnder(name)(control))
    this.page.controls = others.toSpliced(at < 0 ? others.length : at, 0, ...controls)
  }

  async #fragment(query: string, include: string[], method = 'GET') {
    const values = new URLSearchParams(entriesOf(this.#controls(...include, '_locale')))
    const url = `${this.page.url}?_form=order&${query}`
    const reply = await (method === 'GET'
      ? open(this.page.app, `${url}&${values}`)
      : open(this.page.app, url, { method, body: values }))
    if (reply.status !== 200) throw new Error(`${query} answered ${reply.status}`)
    return reply
  }

  async press(verb, name) {
    const [list] = name.split('.')
    const rows = this.page.rows(list).map((key) => this.#controls(`${list}.${key}`))
    const at = rows.findIndex(([control]) => isUnder(name)(control))
    if (verb === 'add') rows.push((await this.#fragment(`_row=${list}`, [])).controls)
    else {
      const [row] = rows.splice(at, 1)
      if (verb !== 'remove') rows.splice(verb === 'up' ? at - 1 : at + 1, 0, row)
    }
    this.#swap(list, rows.flat())
    this.changed(list)
  }

  async #fetchStreet() {
    const include = ['ship', 'street._off', 'street._held']
    const { html, controls } = await this.#fragment('_when=street', include)
    if (!html) return
    const held = controls.find(({ name }) => name === 'street._held')
    if (!held) return this.#swap('street', this.#lastShown ?? controls)
    this.#lastShown = this.#controls('street')
    held.values = [JSON.stringify(entriesOf(this.#lastShown))]
    this.#swap('street', controls)
  }

  async #fetchCity() {
    const { html } = await this.#fragment('_options=city', ['country', 'city'])
    const select = { request: () => new Response(`<select name="city">${html}</select>`) }
    this.#swap('city', (await open(select, '')).controls)
  }

  async #fetchTotal() {
    const { html, controls } = await this.#fragment('_options=total', ['lines', 'total'], 'POST')
    this.#swap('total', controls)
    this.total = totalIn(html)
  }

  async catchUp() {
    if (this.behind.has('street')) await this.#fetchStreet()
    if (this.behind.has('city')) await this.#fetchCity()
    if (this.behind.has('total')) await this.#fetchTotal()
    this.behind.clear()
  }
}
