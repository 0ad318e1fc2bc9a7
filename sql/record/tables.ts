// The types of a record's columns, from the database's own catalogue.
import type { Context } from 'hono'
import { catalogs } from '../catalog/index.ts'
import type { Connection } from '../query/query.ts'
import { type Description, type Place, type Table, tableOf } from '../table.ts'

interface Reading {
  descriptions: Description[]
  time: number
}

/** A load trusts a reading for this long, or until its columns prove to be others. */
const MAX_AGE = 60_000

/** There may be a schema for each tenant. */
const MAX_READINGS = 500

type Readings = Map<string, Reading>

const byInstance = new WeakMap<object, Readings>()
const byRequest = new WeakMap<Context, WeakMap<object, Readings>>()

const within = <Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, empty: Value) => {
  if (!map.has(key)) map.set(key, empty)
  return map.get(key) as Value
}

/** How new a description must be. A write takes none from before its request. */
export type Freshness = 'recent' | 'request' | 'now'

/**
 * Describes tables in one query, or none. The author's function may make a new instance on each
 * call, and that may be another tenant's database in the next request.
 */
export const describeTables = async (
  db: Connection,
  names: readonly string[],
  freshness: Freshness,
  c: Context,
): Promise<Table[]> => {
  const { dialect, instance, source } = db
  const places = names.map((name) => db.placeOf(name))
  const id = JSON.stringify(places)
  const ofInstance: Readings = within(byInstance, instance, new Map())
  const ofRequest: Readings = within(within(byRequest, c, new WeakMap()), source, new Map())

  let reading = freshness === 'now' ? undefined : ofRequest.get(id)
  if (freshness === 'recent') reading ??= ofInstance.get(id)
  if (!reading || Date.now() - reading.time > MAX_AGE) {
    reading = {
      descriptions: await catalogs[dialect].describe(db.ask, places),
      time: Date.now(),
    }
    if (ofInstance.size >= MAX_READINGS) ofInstance.clear()
    ofInstance.set(id, reading)
    ofRequest.set(id, reading)
  }
  return reading.descriptions.map((description, at) => {
    const named = { name: names[at] as string, place: places[at] as Place, dialect }
    return tableOf(
      named,
      description,
      (name) => db.spell(named.name, name),
      (name, column) => db.refine?.(named.name, name, column) ?? column,
    )
  })
}
