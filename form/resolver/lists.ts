// The lists that rows and trees load, of which a request can ask for many. Each counts towards its
// budget, and a list that many rows share is indexed once.
import { after, type MaybePromise } from '../../utils/async.ts'
import type { Budget } from '../../utils/budget.ts'
import type { Option } from '../definition/options.ts'
import type { FieldState, Run } from './field-state.ts'

/** What any value takes in memory apart from its text, as characters of markup. */
const VALUE_SIZE = 8

/** A list can be counted only once it is there, so this many at most are on their way. */
const MOST_AT_ONCE = 8

/** Making an index costs about as much as going through the list this often. */
const USES_BEFORE_INDEX = 8

/** An option may carry a whole row. Its `children` are lists of their own. */
const sizeOf = (value: unknown, depth = 2): number => {
  if (typeof value === 'string') return VALUE_SIZE + value.length / 2
  let size = VALUE_SIZE
  if (
    depth > 0 &&
    typeof value === 'object' &&
    !Array.isArray(value) &&
    !ArrayBuffer.isView(value)
  ) {
    for (const key in value) size += sizeOf((value as Record<string, unknown>)[key], depth - 1)
  }
  return size
}

interface Known {
  size: number
  uses: number
  frozen?: readonly Option[]
}

export class Lists {
  readonly #budget: Budget
  readonly #known = new WeakMap<readonly Option[], Known>()
  readonly #waiting: (() => void)[] = []
  #running = 0
  #largest = 0

  constructor(budget: Budget) {
    this.#budget = budget
  }

  /** Calls `loader` when its turn comes, unless the budget is spent by then. */
  load<List extends readonly Option[]>(loader: () => MaybePromise<List>): MaybePromise<List> {
    if (this.#hasRoom()) return this.#start(loader)
    return new Promise((resolve, reject) => {
      this.#waiting.push(() => {
        try {
          resolve(this.#start(loader))
        } catch (error) {
          reject(error)
        }
      })
    })
  }

  /** The list for one more field to offer. After a few it is a frozen copy, which `perList` indexes. */
  share(list: readonly Option[]): readonly Option[] {
    const known = this.#count(list)
    if (!known.frozen && ++known.uses > USES_BEFORE_INDEX) {
      this.#budget.spend(known.size)
      known.frozen = Object.isFrozen(list) ? list : Object.freeze([...list])
    }
    return known.frozen ?? list
  }

  #count(list: readonly Option[]): Known {
    let known = this.#known.get(list)
    if (!known) {
      known = { size: list.reduce<number>((sum, option) => sum + sizeOf(option), 0), uses: 0 }
      this.#known.set(list, known)
      this.#largest = Math.max(this.#largest, known.size)
      this.#budget.spend(known.size)
    }
    return known
  }

  #hasRoom(): boolean {
    const running = this.#running
    return running === 0 || (running < MOST_AT_ONCE && running * this.#largest < this.#budget.left)
  }

  #start<List extends readonly Option[]>(loader: () => MaybePromise<List>): MaybePromise<List> {
    this.#budget.check()
    const loading = after(loader(), (list) => {
      this.#count(list)
      return list
    })
    if (!(loading instanceof Promise)) return loading
    this.#running++
    return loading.finally(() => {
      this.#running--
      while (this.#waiting.length > 0 && this.#hasRoom()) this.#waiting.shift()?.()
    })
  }
}

export const listsOf = (run: Run): Lists => run.once([Lists], () => new Lists(run.budget)) as Lists

/** Loads one list for all the fields that give equal keys. Outside rows, no request can multiply them. */
export const loadList = <List extends readonly Option[]>(
  { node, run }: FieldState,
  key: readonly unknown[],
  loader: () => MaybePromise<List>,
): MaybePromise<List> => run.once(key, node.repeated ? () => listsOf(run).load(loader) : loader)

/** The list for a field to offer, given what its kind came up with. */
export const shareList = ({ node, run }: FieldState, list: readonly Option[]): readonly Option[] =>
  node.repeated && list !== node.options.options && list.length > 0
    ? listsOf(run).share(list)
    : list
