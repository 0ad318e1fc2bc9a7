import type { Store } from 'hono-htmx-forms'
import { sql } from 'kysely'
import type { Db } from './schema.ts'

/** A row in D1 holds at most 2 MB. */
const PART_BYTES = 1_000_000
/** Counted for each row, so that tiny entries fill the store too. */
const ROW_BYTES = 1000
const DAY = 24 * 60 * 60

const now = () => Math.floor(Date.now() / 1000)

/** Keeps uploads in the database, where every process that shares it can find them. */
export const databaseStore = (db: Db, maxBytes = 64 * 2 ** 20): Store => ({
  async getItemRaw(key) {
    const rows = await db
      .selectFrom('kept')
      .select('bytes')
      .where('key', '=', key)
      .where('expires', '>', now())
      .orderBy('part')
      .execute()
    if (rows.length === 0) return null
    // D1 gives an array of numbers.
    const parts = rows.map(({ bytes }) => new Uint8Array(bytes))
    return new Uint8Array(await new Blob(parts).arrayBuffer())
  },

  async setItemRaw(key, value, { ttl = DAY } = {}) {
    await db
      .deleteFrom('kept')
      .where((where) => where('key', '=', key).or('expires', '<=', now()))
      .execute()
    // Anyone may upload, so there is a limit. A form that cannot keep a file asks for it again.
    const { used } = await db
      .selectFrom('kept')
      .select(sql<number | string>`coalesce(sum(length(bytes) + ${ROW_BYTES}), 0)`.as('used'))
      .executeTakeFirstOrThrow()
    if (Number(used) + value.length > maxBytes) throw new Error('The store of uploads is full.')
    const expires = now() + Math.ceil(ttl)
    const rows = Array.from({ length: Math.ceil(value.length / PART_BYTES) || 1 }, (_, part) => {
      return { key, part, expires, bytes: value.slice(part * PART_BYTES, (part + 1) * PART_BYTES) }
    })
    await db.insertInto('kept').values(rows).execute()
  },

  removeItem: (key) => db.deleteFrom('kept').where('key', '=', key).execute(),
})
