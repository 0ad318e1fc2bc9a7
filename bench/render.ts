// Drawing a blank form, redrawing a failed one, and drawing fresh options, with no HTTP.
import { caolan } from './contestants/caolan.ts'
import { conform } from './contestants/conform.ts'
import { lean } from './contestants/lean.tsx'
import { toolkit } from './contestants/toolkit.tsx'
import { race, ratio } from './measure.ts'
import { bodyFor, type Contestant, optionList } from './workload.ts'

const others = { 'lean JSX': lean, forms: caolan, Conform: conform }
const bodies = Array.from({ length: 500 }, (_, n) => bodyFor(n))
const [thousand, tenThousand] = [optionList(1000), optionList(10_000)]

// The lists are not frozen, so the toolkit must treat them as fresh on every call.
const workloads = {
  'blank form': (who: Contestant) => who.blank(),
  'parse, validate, redraw': (who: Contestant, n: number) => who.redraw(bodies[n % bodies.length]),
  '1,000 options': (who: Contestant) => who.options(thousand),
  '10,000 options': (who: Contestant) => who.options(tenThousand),
}

const table = {}
for (const [name, workload] of Object.entries(workloads)) {
  const tasks = Object.entries({ toolkit, ...others }).map(([key, who]) => [
    key,
    (n) => workload(who, n),
  ])
  const times = await race(Object.fromEntries(tasks))
  table[name] = Object.fromEntries(
    Object.keys(others).map((key) => [key, Number(ratio(times[key], times.toolkit).toFixed(1))]),
  )
}

console.log('Times faster than')
console.table(table)
