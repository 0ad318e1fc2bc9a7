import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { MaybePromise } from '../../utils/async.ts'
import type { Budget } from '../../utils/budget.ts'
import { toArray } from '../../utils/collections.ts'
import type { AnyOptions, CheckResult } from '../definition/field.ts'
import type { FieldContext } from '../definition/kind.ts'
import type { Option } from '../definition/options.ts'
import type { Node } from '../definition/plan.ts'
import type { Settings } from '../definition/settings.ts'
import { literalProblem, type Problem, type Say } from '../messages/translate.ts'
import { type Input, inputAt } from './input.ts'
import type { Page, Presence } from './page.ts'
import type { Retired } from './retired.ts'

/** Why fields are being resolved. Only `validate` and `submit` report errors. */
export type Mode = 'show' | 'update' | 'validate' | 'submit'

/** Where a field's text comes from. */
export type Source = 'request' | 'record' | 'default' | 'prefill'

/** A row button that was pressed: `add` names the rows, the others name a row. */
export interface RowAction {
  verb: string
  name: string
}

/** What all the fields of one form share during one request. */
export interface Run {
  mode: Mode
  /** The form is only being drawn, so a choice that is not on offer is cleared, not refused. */
  drawOnly: boolean
  c: Context
  locale: string
  /** The locale that the page's numbers and dates are written in: the one it was first drawn in. */
  pageLocale: string
  /** What the post says of the page that it came from. */
  page: Page
  /** The input is that of a post laid over the record as it is now, so its page gets new digests. */
  isMerged: boolean
  /** The query of the page's URL. */
  query: string | undefined
  /** The route vouches that `initial` is a stored record. */
  stored: boolean
  /** The form lives in the URL, where `initial` is no more than a default. */
  inUrl: boolean
  /** Only the fields that one fragment needs were sent. */
  partial: boolean
  say: Say
  settings: Settings
  /** What the request may still load and draw. */
  budget: Budget
  action?: RowAction | undefined
  /** The most bytes in all the form's files together, if it is on a page and has any. */
  fileBytes?: number
  /** The key of the row that this request adds. */
  newRow?: string
  /** The checks have passed once in this request, and are not run again. */
  isChecked?: boolean
  /** Resolves a field as far as its parents, for a step of the resolver that needs another field. */
  initialise(field: FieldState): MaybePromise<void>
  /** The same, as far as its value. */
  resolve(field: FieldState): MaybePromise<void>
  /** Shares one result among the callers that give equal keys. */
  once<T>(key: readonly unknown[], make: () => MaybePromise<T>): MaybePromise<T>
}

export const NOTHING: readonly never[] = []
const NO_PARENTS = Object.freeze({})

const hasFailed = (field: FieldState) => field.failed

/** One field in one request: what was sent for it, what that means, and what is wrong with it. */
export class FieldState<Own = unknown> implements FieldContext<Own> {
  readonly node: Node
  readonly run: Run
  readonly container: FieldState | undefined
  /** Its name in its group, or its key in its rows. */
  readonly key: string
  /** Its name in the form, such as `items.k3.quantity`. */
  readonly name: string
  readonly input: Input | undefined

  label = ''
  hint: Child
  /** The locale that its text is written in. */
  locale: string
  /** Its part of `initial`. */
  initial: unknown
  /** For a row that stands for a stored one, the key that this is first drawn under. */
  recordKey: string | undefined
  /** What it starts with: `initial` in the kind's own form, else its default. */
  startValue: unknown
  source: Source = 'request'
  /** Read it with `presenceOf`. */
  presence: Presence | undefined
  /** What its `prefill` gave, if that was due. */
  prefilled: { value: unknown; isStored: boolean } | undefined
  /** Whatever its checks found would be passed over, so they are not run. */
  skipsChecks = false
  /** It is blank and reads nothing of the request, so it looks the same on every such page. */
  constant = false
  /** Its `when`, and that of everything around it, holds. */
  shown = true
  parents: Readonly<Record<string, unknown>> = NO_PARENTS
  /** Its parents are filled in and valid, so its options can be loaded. */
  parentsReady = true
  /** What was typed, which is what gets shown again. */
  texts: readonly string[] = NOTHING
  offered: readonly Option[] = NOTHING
  chosen: readonly Option[] = NOTHING
  /** Its stored choice, if that is no longer on offer and may be kept. */
  retired: Retired | undefined
  /** The kind's value, before `schema`. */
  decoded: unknown = null
  value: unknown = null
  /** For a read-only field, what its kind makes of the stored value, if it can read that. */
  storedReading: unknown
  blank = true
  /** For rows, what one of them is called. */
  rowLabel = ''
  /** A row's position, from 1. */
  position = 0
  /** A row that was left blank, and so is drawn again but kept out of the data. */
  spare = false
  problems: readonly Problem[] = NOTHING
  /** Shown beside it even where the form is only being drawn. */
  notice: Problem | undefined
  /** What the next page carries in `_seen`, after the person was asked to look at it. */
  seen: string | undefined
  /** What the kind's `load` gave. */
  loaded: unknown
  /** Its parts or rows, in order, once it has been resolved. */
  children: readonly FieldState[] = NOTHING

  /** Each stage of resolving runs once. A promise stands for one that has had to wait. */
  readonly stages: Record<'initialise' | 'resolve', 'due' | MaybePromise<void>> = {
    initialise: 'due',
    resolve: 'due',
  }
  #made: Map<string, FieldState> | undefined

  constructor(node: Node, run: Run, key: string, container?: FieldState, input?: Input) {
    this.node = node
    this.run = run
    this.key = key
    this.container = container
    this.name = container?.name ? `${container.name}.${key}` : key
    this.input = input
    this.locale = run.pageLocale
  }

  get options(): Own & AnyOptions {
    return this.node.options as Own & AnyOptions
  }

  get c(): Context {
    return this.run.c
  }

  get say(): Say {
    return this.run.say
  }

  /** Its text comes from `startValue` rather than from the request. */
  get unbound(): boolean {
    return this.source !== 'request'
  }

  /** A field that it depends on, directly or not, has failed. */
  get followsInvalid(): boolean {
    return this.node.ancestors.some((node) => this.relative(node).failed)
  }

  /** Its choice is the stored one that is no longer on offer. */
  get hasRetiredChoice(): boolean {
    return this.retired !== undefined && this.chosen[0] === this.retired.option
  }

  /** Takes away its problems, and those of everything in it. */
  clearProblems(): void {
    for (const field of this.all()) field.problems = []
  }

  get text(): string {
    return this.texts.at(-1) ?? ''
  }

  get failed(): boolean {
    return this.problems.length > 0 || this.children.some(hasFailed)
  }

  /** Something was entered in it. A "No" is an answer, but an unticked box is none. */
  get filled(): boolean {
    const { parts, join, part } = this.node.kind
    if (parts && !join) return this.children.some(({ filled, node }) => filled && !node.readOnly)
    return !this.blank && !(part === 'checkbox' && this.decoded === false)
  }

  /** A part or row, made on first use so that a fragment touches only what it needs. */
  child(key: string): FieldState {
    this.#made ??= new Map()
    let child = this.#made.get(key)
    if (!child) {
      const node = this.node.item ?? (this.node.parts.get(key) as Node)
      child = new FieldState(node, this.run, key, this, inputAt(this.input, key))
      this.#made.set(key, child)
    }
    return child
  }

  /** The state of another node, in the same row as this one where it lies in one. */
  relative(node: Node): FieldState {
    for (let at: FieldState | undefined = this; at; at = at.container) {
      if (at.node === node) return at
    }
    return this.relative(node.container as Node).child(node.key)
  }

  /** Records a check's result, and tells whether it found anything wrong. */
  fail(result: CheckResult, code = 'check'): boolean {
    if (typeof result === 'boolean') {
      throw new Error(`A check of "${this.name}" gave a boolean. Return a message, or nothing`)
    }
    const found = toArray(result || undefined)
    if (found.length === 0) return false
    const problems = found.map((item) =>
      typeof item === 'string' ? literalProblem(code, item) : item,
    )
    this.problems = [...this.problems, ...problems]
    return true
  }

  /** This field and everything inside it, in order. */
  all(into: FieldState[] = []): FieldState[] {
    into.push(this)
    for (const child of this.children) child.all(into)
    return into
  }
}
