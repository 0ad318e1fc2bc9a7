// One run of the model: a few editors work on one order, in turns that the seed decides.
import { isDeepStrictEqual as equal } from 'node:util'
import { expect } from 'vitest'
import { open } from '../page.ts'
import { CHANGES, type Change, mend } from './changes.ts'
import {
  outcomesOf,
  type Post,
  permutations,
  replyTo,
  verdictOn,
  visibleIn,
  withoutNewKeys,
} from './oracle.ts'
import { type Order, randomOrder } from './order.ts'
import { randomFrom } from './random.ts'
import type { Gate, Site } from './sites.ts'
import type { Store } from './store.ts'
import { ScriptedTab, Tab } from './tabs.ts'

const MOST_TURNS = 200

/** Each seed has the next of these, so that a few runs cover them all. The last have most to go wrong. */
const TOPICS = [...Object.keys(CHANGES), 'removals', 'condition', 'notes']

interface Editor {
  name: string
  tab: Tab
  /** How many more times they will open the order and save it. */
  visits: number
  /** The record that their page was drawn from, while they have one open. */
  base?: Order
  /** How many more changes they will make before they submit. */
  changes?: number
  request?: Request
}

/** A submit, which stops before each save and after it. */
class Request {
  /** The record as it was when the request last came to a save. */
  judged: Order | undefined
  reply
  #resume: () => void
  #stopped = Promise.withResolvers()

  constructor(readonly post: Post) {}

  start(reply: Promise<unknown>) {
    const finish = (page) => {
      this.reply = page
      this.#stopped.resolve()
    }
    reply.then(finish, (error) => this.#stopped.reject(error))
    return this.#stopped.promise
  }

  stop() {
    this.#stopped.resolve()
    return new Promise((resume) => {
      this.#resume = resume
    })
  }

  /** Lets it run to its next stop, or to its reply. */
  advance() {
    this.#stopped = Promise.withResolvers()
    this.#resume()
    return this.#stopped.promise
  }
}

const isOneOf = (order: Order, outcomes: Order[]) =>
  outcomes.some((outcome) => equal(withoutNewKeys(order, outcome), outcome))

class Run {
  /** What has happened, for the message of a failure. */
  story: string[] = []
  /** It is replaced only when the record has changed. */
  stored: Order
  editors: Editor[]

  constructor(
    readonly store: Store,
    readonly site: Site,
    seed: number,
  ) {
    this.random = randomFrom(seed)
    const { chance, pick } = this.random
    this.editors = ['Ann', 'Bob', 'Cy'].slice(0, pick([2, 3, 3])).map((name) => {
      const hasScripts = chance(0.5)
      this.tell(`${name} has scripts ${hasScripts ? 'on' : 'off'}`)
      return { name, tab: hasScripts ? new ScriptedTab() : new Tab(), visits: pick([1, 1, 2]) }
    })
    const topic = TOPICS[seed % TOPICS.length]
    this.changes = [topic, topic, topic, pick([topic, pick(TOPICS)])].map((name) => CHANGES[name])
    // Only the database decides who wins a race, so most runs have none and can be repeated exactly.
    this.hasRaces = site.overlaps && chance(0.25)
    Object.assign(this, site.mount(store, this.gate))
  }

  gate: Gate = async (c, save) => {
    const { request } = this.editors.find(({ name }) => name === c.req.header('Editor'))
    await request.stop()
    const saved = await save()
    await request.stop()
    return saved
  }

  tell(what: string, values?: unknown) {
    this.story.push(values ? `${what}: ${JSON.stringify(values)}` : what)
  }

  async look() {
    const stored = await this.store.read()
    if (equal(stored, this.stored)) return
    this.stored = stored
    this.tell('Stored', stored)
  }

  async open(editor: Editor) {
    this.tell(`${editor.name} opens it`)
    editor.tab.show(await open(this.app, this.url))
    editor.base = this.stored
    editor.changes = this.random.pick([1, 1, 2, 3])
    expect(visibleIn(editor.tab.order), 'a fresh page').toEqual(visibleIn(this.stored))
  }

  /** Update and fragments change nothing but the fields that follow others. */
  async catchUp(editor: Editor) {
    const { tab, name } = editor
    if (tab.behind.size === 0) return
    const { street, city, ...before } = tab.order
    await tab.catchUp()
    this.tell(`${name}'s page catches up`, tab.order)
    expect(tab.order, 'the page after an update').toMatchObject(before)
    if (street !== undefined) expect(tab.order.street, 'the street after an update').toBe(street)
    else if (tab.has('street')) editor.base = { ...editor.base, street: tab.order.street }
  }

  async change(editor: Editor, change: Change) {
    await this.catchUp(editor)
    await change(editor.tab, this.random)
    this.tell(`${editor.name} now has`, editor.tab.order)
  }

  async submit(editor: Editor) {
    const { tab, name } = editor
    if (this.random.chance(0.7)) await this.catchUp(editor)
    const { order: sent, total, pending } = tab
    this.tell(`${name} submits`, { total, pending })
    editor.request = new Request({ base: editor.base, sent, total, pending })
    await editor.request.start(tab.submit({ Editor: name }))
    await this.afterJudging(editor)
    if (editor.request && (!this.site.overlaps || this.random.chance(0.3)))
      await this.save([editor])
  }

  /** The request has come to a save, or else has been refused. */
  async afterJudging(editor: Editor) {
    const { request } = editor
    if (request.reply) return this.refused(editor)
    request.judged = this.stored
    const { mustRefuse } = verdictOn(this.stored, request.post)
    expect(mustRefuse, `${editor.name}'s post came to the saver, and had to be refused`).toBe(false)
  }

  async refused(editor: Editor) {
    const { name, tab, request } = editor
    const { post, reply, judged = this.stored } = request
    this.tell(`${name} gets ${reply.status}`, reply.errors)
    expect(reply.status).toBe(422)
    expect(reply.errors, 'the reasons').not.toEqual([])
    const { mustConflict, mayConflict, mayRefuse } = verdictOn(this.stored, post)
    const wasOvertaken = !this.site.retries && judged !== this.stored
    const isConflict = reply.errors[0].startsWith('Someone else')
    if (mustConflict) expect(isConflict, 'told of the other editor').toBe(true)
    expect(wasOvertaken || (isConflict ? mayConflict : mayRefuse), 'a cause to refuse').toBe(true)

    const { expected, shown } = replyTo(this.stored, post, tab.show(reply).order)
    this.tell(`${name} is shown`, tab.order)
    expect(shown, 'the page that refuses').toEqual(expected)
    Object.assign(editor, { base: this.stored, request: undefined })
    editor.changes = this.random.pick([0, 0, 1])
    await this.change(editor, mend)
  }

  /** Lets the saves of these editors run, all at once. */
  async save(editors: Editor[]) {
    this.tell(`Saving for ${editors.map(({ name }) => name).join(' and ')}`)
    const before = this.stored
    await Promise.all(editors.map(({ request }) => request.advance()))
    await this.look()
    for (const { request } of editors) await request.advance()

    const accepted = editors.filter(({ request }) => request.reply?.status === 303)
    // A save that had nothing to write took its turn when it was judged.
    const writers = accepted
      .map(({ request }) => request)
      .filter(({ judged, post }) => !isOneOf(judged, outcomesOf(judged, post)) || judged === before)
    const outcomes = permutations(writers).flatMap((turns) =>
      turns.reduce(
        (orders, { post }) => orders.flatMap((order) => outcomesOf(order, post)),
        [before],
      ),
    )
    if (!isOneOf(this.stored, outcomes)) {
      expect(outcomes, 'ways to save what was accepted').not.toEqual([])
      expect(withoutNewKeys(this.stored, outcomes[0]), 'the record').toEqual(outcomes[0])
    }

    for (const editor of editors) {
      if (!accepted.includes(editor)) await this.afterJudging(editor)
      else {
        this.tell(`${editor.name} is told that it is saved`)
        Object.assign(editor, { visits: editor.visits - 1, base: undefined, request: undefined })
      }
    }
  }

  async takeTurn(editor: Editor) {
    const { chance, pick } = this.random
    if (!editor.base) return this.open(editor)
    if (editor.request) {
      return this.save(this.hasRaces ? this.editors.filter(({ request }) => request) : [editor])
    }
    while (editor.changes-- > 0) {
      await this.change(editor, pick(pick(this.changes)))
      if (chance(0.25)) return
    }
    await this.submit(editor)
  }

  /** It ends when everyone has saved, so whoever was refused must be able to save after all. */
  async play() {
    const { random, store } = this
    await store.reset(randomOrder(random))
    await this.look()
    for (const editor of this.editors) await this.open(editor)
    for (let turn = 0; this.editors.some(({ visits }) => visits > 0); turn++) {
      expect(turn, 'turns until everyone has saved').toBeLessThan(MOST_TURNS)
      await this.takeTurn(random.pick(this.editors.filter(({ visits }) => visits > 0)))
      if (random.chance(0.04)) {
        await store.changeUnseen(random)
        await this.look()
      }
    }
    expect(await store.read(), 'the record at the end').toEqual(this.stored)
  }
}

export const play = async (store: Store, site: Site, seed: number): Promise<void> => {
  const run = new Run(store, site, seed)
  try {
    await run.play()
  } catch (error) {
    error.message = `SEED=${seed} RUNS=1: ${error.message}\n\n${run.story.join('\n')}\n`
    throw error
  }
}
