// One save's values, beside the record as the form judged it.
import type { Context } from 'hono'
import {
  type Answer,
  type Changes,
  changesTo,
  groupsIn,
  withoutCarried,
} from '../../form/records/changes.ts'
import { type Loaded, loadedIn } from '../../form/records/loaded.ts'
import { printOf, same, snapshot } from '../../utils/same.ts'
import type { Row } from '../table.ts'
import type { UntypedRecord } from './load.ts'

/** A driver may give an object of a class, which only its JSON can compare. */
const isAlike = (a: unknown, b: unknown) => same(a, b) || printOf(a) === printOf(b)

export class Judged {
  /** The values to save. */
  readonly data: Row
  /** The columns and lists that the form has, or that `data` has. */
  readonly keys: readonly string[]
  readonly #config: UntypedRecord
  readonly #c: Context
  readonly #groups: readonly Answer[]
  /** The record as the form had it. Outside a submit there is none. */
  readonly #before: Row | undefined
  readonly #written: Map<string, unknown>
  /** What differs from `#before`. */
  readonly #changes: Changes | undefined
  readonly #fields: ReadonlySet<string>
  readonly #isLoaded: boolean

  constructor(
    config: UntypedRecord,
    wanted: string | undefined,
    loaded: Loaded | undefined,
    given: Row,
    c: Context,
  ) {
    this.#config = config
    this.#c = c
    this.#groups = groupsIn(c)
    this.#isLoaded = loaded !== undefined
    this.#written = loaded?.written ?? new Map()
    this.#fields = new Set(this.#groups.flatMap(({ parts }) => [...(parts?.keys() ?? [])]))
    this.data = { ...withoutCarried(this.#groups, given) }
    this.keys = [...new Set([...this.#fields, ...Object.keys(this.data)])]
    this.#before = this.#groups.length > 0 ? (loaded?.values ?? this.#initialOf(wanted)) : undefined
    this.#takeVersion()
    this.#changes = this.#before && this.changesTo(this.#before)
  }

  /** The author's own query may have given the form this record, which its key then shows. */
  #initialOf(wanted: string | undefined): Row | undefined {
    if (wanted === undefined || loadedIn(this.#c).size > 0) return undefined
    const stored = this.#groups.map(({ stored }) => Object(stored) as Row)
    return stored.find((values) => `${values[this.#config.key]}` === wanted)
  }

  #takeVersion(): void {
    const { version } = this.#config
    if (!version || !this.#before) return
    const answers = this.#groups.flatMap(({ parts }) => parts?.get(version) ?? [])
    if (answers.length > 0 && !answers.some(({ isHiddenInput }) => isHiddenInput)) {
      throw new Error(`The page must carry the version: draw \`${version}: field.hidden()\` on it`)
    }
    // An earlier save in this request has moved it on.
    const isFirst = `${this.data[version]}` === `${this.#before[version]}`
    if (isFirst && this.#written.has(version)) this.data[version] = this.#written.get(version)
  }

  get isUntouched(): boolean {
    return this.#changes?.size === 0
  }

  /** The form judged this column or list, and the save changes it. */
  rewrites(key: string): boolean {
    return this.#isLoaded && this.#changes?.has(key) === true
  }

  /** Whether the record is no longer the one that was judged. Once it is saved, only what is written counts. */
  hasMoved(present: Row): boolean {
    const before = this.#before
    if (!before || !this.#isLoaded) return false
    const matters = (key: string) =>
      this.#written.size === 0 || (this.rewrites(key) && !this.#written.has(key))
    return [...this.#fields].some(
      (key) =>
        key in before && key in present && matters(key) && !isAlike(before[key], present[key]),
    )
  }

  /** What to write over the record as it is now, or in a new one. */
  changesTo(present: Row | undefined): Changes {
    const { key, version } = this.#config
    const stored = present && { ...present }
    const data = { ...this.data }
    for (const [name, value] of Object.entries(stored ? (this.#before ?? {}) : {})) {
      if (stored && this.#fields.has(name)) stored[name] = value
    }
    for (const [name, value] of this.#written) {
      if (same(data[name], value)) delete data[name]
      // What it holds now is this request's own work, and is no longer what the form was drawn from.
      else if (stored) stored[name] = present === this.#before ? undefined : present?.[name]
    }
    const changes = new Map(changesTo(stored, data, this.#groups, this.#c))
    for (const name of stored ? [key, version] : []) changes.delete(name as string)
    for (const [name, change] of changes) {
      if (this.#written.has(name)) changes.set(name, { ...change, answer: undefined })
    }
    return changes
  }

  /** So that a later save in this request starts from this one. `row` is the record before it. */
  noteWritten(row: Row): void {
    const { version } = this.#config
    for (const name of this.#changes?.keys() ?? []) {
      this.#written.set(name, snapshot(this.data[name]))
    }
    if (version) this.#written.set(version, `${BigInt(`${row[version] ?? 0}`) + 1n}`)
  }
}
