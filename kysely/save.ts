import type { Context } from 'hono'
import { sql } from 'kysely'
import { data as english } from '../form/english/data.ts'
import { rows as rowWords } from '../form/english/rows.ts'
import { type Invalid, invalid } from '../form/invalid.ts'
import { type Problem, problem } from '../form/messages.ts'
import { type PerRequest, perRequest } from '../form/settings.ts'
import { Conflict, type D1Binding, inBatch, inTransaction, type Step } from './atomic.ts'
import { type Child, type Owner, planChildren } from './children.ts'
import { allOf, type Db, dialectOf, type Row } from './dialect.ts'
import { isDuplicate, violatedIndex } from './errors.ts'
import { type LooseRelation, matching, scopeOf } from './relation.ts'
import { toColumns } from './values.ts'

export interface LooseRecord extends Pick<LooseRelation, 'scope'> {
  table: string
  key: string
  version?: string
  newKey?: (c: Context) => unknown
  children?: Readonly<Record<string, Child>>
  d1?: PerRequest<D1Binding | undefined>
}

/** The saved record's key, or what `onSubmit` should return instead. */
export type Saved<Key> = { key: Key; refusal?: undefined } | { key?: undefined; refusal: Invalid }

export const because = (code: keyof typeof english) => problem(code, {}, english[code])

const refuse = (field: string, why: Problem): Invalid => invalid<string>({ [field]: why })

export const conflict = (): Saved<never> => ({ refusal: refuse('_form', because('editConflict')) })

interface Plan extends Owner {
  step: Step
}

const planInsert = async (db: Db, config: LooseRecord, values: Row, c: Context): Promise<Plan> => {
  const { table, key, version } = config
  const chosen = values[key] ?? (await config.newKey?.(c))
  const columns = toColumns(db, table, {
    ...values,
    [key]: chosen,
    ...(version && { [version]: 1 }),
  })
  const insert = db.insertInto(table)
  const isMysql = dialectOf(db) === 'mysql'
  const query =
    Object.keys(columns).length || isMysql ? insert.values(columns) : insert.defaultValues()
  return {
    step: { query: () => (isMysql ? query : query.returning(key)) },
    storedKey: undefined,
    key: (first) => {
      if (chosen !== undefined) return chosen
      // Not last_insert_rowid(), which the first child would change. Nothing interrupts a batch.
      if (!first)
        return sql`(select ${sql.ref(key)} from ${sql.table(table)} order by rowid desc limit 1)`
      if (first.rows[0]) return first.rows[0][key]
      if (first.insertId) return Number(first.insertId)
      throw new Error(`The database did not say which key it gave "${table}". Set \`newKey\``)
    },
  }
}

const planUpdate = (db: Db, config: LooseRecord, values: Row, stored: Row, scope: Row): Plan => {
  const { table, key, version } = config
  const changes = toColumns(db, table, { ...values, [key]: undefined })
  const unchanged = { ...scope, [key]: stored[key] }
  if (version) {
    changes[version] = sql`coalesce(${sql.ref(version)}, 0) + 1`
    unchanged[version] = stored[version]
  }
  // The row is locked even when only its children change.
  if (Object.keys(changes).length === 0) changes[key] = sql.ref(key)
  const query = db
    .updateTable(table)
    .set(changes)
    .where(allOf(matching(unchanged)))
  return {
    step: { query: () => query, mustMatch: true },
    storedKey: stored[key],
    key: () => stored[key],
  }
}

const explainDuplicate = async (db: Db, config: LooseRecord, fields: string[], error: unknown) => {
  const index = await violatedIndex(db, error)
  const column = index.isOn(config.table) ? index.lastOf(fields) : undefined
  if (column) return refuse(column, because('taken'))
  const [list] =
    Object.entries(config.children ?? {}).find(([, { table }]) => index.isOn(table)) ?? []
  return refuse(list ?? '_form', because('duplicate'))
}

/** Writes `data` and its children over `stored`, or as a new record, all or nothing. */
export const saveRecord = async (
  db: Db,
  config: LooseRecord,
  stored: Row | undefined,
  data: Row,
  c: Context,
): Promise<Saved<unknown>> => {
  const { key, version, children = {} } = config
  if (stored && version) {
    if (data[version] === undefined) {
      throw new Error(`The form must carry the version: add \`${version}: field.hidden()\``)
    }
    if (String(data[version] ?? '') !== String(stored[version] ?? '')) return conflict()
  }
  if (stored && data[key] != null && String(data[key]) !== String(stored[key])) {
    return { refusal: refuse(key, because('keyIsFixed')) }
  }

  const scope = await scopeOf(config.scope, c)
  const fields = Object.keys(data).filter(
    (name) =>
      data[name] !== undefined && !Object.hasOwn(children, name) && !Object.hasOwn(scope, name),
  )
  const values = Object.fromEntries(fields.map((name) => [name, data[name]]))
  const plan = stored
    ? planUpdate(db, config, values, stored, scope)
    : await planInsert(db, config, { ...values, ...scope }, c)

  const steps = [plan.step]
  for (const [name, child] of Object.entries(children)) {
    // A list that is not in this form stays as it is.
    if (data[name] === undefined) continue
    const planned = await planChildren(db, child, data[name], plan, c)
    if ('foreign' in planned) {
      const field = `${name}.${planned.foreign}.${child.key}`
      return { refusal: refuse(field, problem('unknownKey', {}, rowWords.unknownKey)) }
    }
    steps.push(...planned)
  }

  try {
    const d1 = await perRequest(config.d1, c)
    const first = await (d1 ? inBatch(d1, steps) : inTransaction(db, steps))
    return { key: plan.key(first) }
  } catch (error) {
    if (error instanceof Conflict) return conflict()
    if (isDuplicate(error)) return { refusal: await explainDuplicate(db, config, fields, error) }
    throw error
  }
}
