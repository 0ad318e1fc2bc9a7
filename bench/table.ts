// How readTable grows: 100,000 rows against 10,000.

import { readTable } from '../files/index.ts'
import { cpu, median } from './measure.ts'

const [SMALL, LARGE] = [10_000, 100_000]
const ROUNDS = 11

// Rows of one length, so that ten times the rows are ten times the bytes.
const fileOf = (rows: number) => {
  const row = (n: number) => {
    const id = String(n).padStart(6, '0')
    return `${id},Café table ${id},"Oak, oiled",01067,${100 + (n % 900)}.50,2024-02-26\r\n`
  }
  const body = Array.from({ length: rows }, (_, n) => row(n)).join('')
  return new TextEncoder().encode(`id,item,finish,postcode,price,ordered\r\n${body}`)
}

const inUse = () => {
  // The engine keeps the last text that a regular expression saw, so give it a small one.
  readTable('a,b')
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

/**
 * CPU milliseconds for one read, and the megabytes that its result holds. Every sample reads and
 * keeps 100,000 rows in all, since one small read alone would end before the collector ever ran.
 */
const sample = (file: Uint8Array, rows: number) => {
  const reads = LARGE / rows
  const before = inUse()
  const start = cpu()
  const tables = Array.from({ length: reads }, () => readTable(file))
  const spent = cpu() - start
  const held = inUse() - before
  if (tables.some((table) => table.rows.length !== rows)) throw new Error('Rows were lost')
  return { ms: spent / 1000 / reads, MB: held / 1e6 / reads }
}

const [small, large] = [fileOf(SMALL), fileOf(LARGE)]
const rounds = Array.from({ length: ROUNDS }, () => ({
  small: sample(small, SMALL),
  large: sample(large, LARGE),
}))

console.log(`readTable, ${SMALL} -> ${LARGE} rows (${(large.length / 1e6).toFixed(1)} MB)`)
for (const [what, unit] of [
  ['CPU time', 'ms'],
  ['Memory held', 'MB'],
] as const) {
  const from = median(rounds.map((round) => round.small[unit]))
  const to = median(rounds.map((round) => round.large[unit]))
  const figures = `${from.toFixed(1)} ${unit} -> ${to.toFixed(1)} ${unit}`
  console.log(`${what.padEnd(13)}${figures.padEnd(24)}x${(to / from).toFixed(1)}`)
}
