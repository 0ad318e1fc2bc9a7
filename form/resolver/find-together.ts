// Gathers the look-ups that the fields of one request make in a source, so that rows share a query.
import { type Option, type OptionSource, optionKey } from '../definition/options.ts'
import type { FieldState } from './field-state.ts'

type Find = (keys: readonly string[]) => Promise<Option[]>

/** An option, and its place among all that were found. */
type Found = { option: Option; position: number }

/** Asks once for each key, and in one call for all the keys that are wanted at the same moment. */
const batched = (find: (keys: string[]) => ReturnType<OptionSource['find']>): Find => {
  const asked = new Map<string, Promise<void>>()
  const found = new Map<string, Found>()
  let next: { keys: string[]; answered: Promise<void> } | undefined

  const send = async (keys: string[]) => {
    // Lets the other fields that are being resolved add their keys.
    await Promise.resolve()
    next = undefined
    for (const option of await find(keys)) {
      const key = optionKey(option)
      if (!found.has(key)) found.set(key, { option, position: found.size })
    }
  }

  const ask = (key: string) => {
    if (!next) {
      const keys: string[] = []
      next = { keys, answered: send(keys) }
    }
    next.keys.push(key)
    asked.set(key, next.answered)
    return next.answered
  }

  return async (keys) => {
    await Promise.all(new Set(keys.map((key) => asked.get(key) ?? ask(key))))
    return keys
      .flatMap((key) => found.get(key) ?? [])
      .sort((a, b) => a.position - b.position)
      .map(({ option }) => option)
  }
}

/** The options of `source` whose values are exactly `keys`, in the order that it gave them. */
export const findTogether = async (
  { run, parents, c }: FieldState,
  source: OptionSource,
  keys: readonly string[],
): Promise<Option[]> => {
  const find = await run.once([source, 'find', Object.entries(parents)], () =>
    batched((wanted) => source.find(wanted, parents, c)),
  )
  return find(keys)
}
