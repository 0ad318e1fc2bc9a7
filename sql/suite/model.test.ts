// Editors who work on one record at once, at random. test/model/oracle.ts says what must come of it.
// For a longer search, or to repeat a failure: SEED=1 RUNS=500 npx vitest run model -t 'pg with Kysely'
import { test } from 'vitest'
import { onEveryDatabase } from '../../test/databases.ts'
import { play } from '../../test/model/play.ts'
import { SITES } from '../../test/model/sites.ts'
import { storeOn, tablesFor } from '../../test/model/store.ts'

const { SEED, RUNS } = process.env

/** The quickest driver tries the merge most, and the others mainly their own locks and batches. */
const runsOn = ({ driver, library }) => {
  if (driver === 'node:sqlite' && library === 'Kysely') return 26
  return driver === 'D1' ? 1 : 4
}

let tests = 0

onEveryDatabase(tablesFor, (connection) => {
  for (const [name, site] of Object.entries(SITES)) {
    // That saver uses neither adapter.
    if (!site.overlaps && connection.library !== 'Kysely') continue
    const first = Number(SEED ?? 1000 * ++tests)
    const runs = Number(RUNS ?? runsOn(connection))
    test(`editors lose nothing through ${name}`, { timeout: 60_000 + runs * 5000 }, async () => {
      const store = storeOn(connection)
      for (let seed = first; seed < first + runs; seed++) await play(store, site, seed)
    })
  }
})
