// Drawing a blank form, redrawing a failed one, and drawing fresh options, with no HTTP.
import assert from 'node:assert/strict'
import { caolan } from './contestants/caolan.ts'
import { concat } from './contestants/concat.ts'
import { conform } from './contestants/conform.ts'
import { jsx } from './contestants/jsx.tsx'
import { toolkit } from './contestants/toolkit.tsx'
import { median, race, ratio, verdict } from './measure.ts'
import { bodyFor, type Contestant, optionList } from './workload.ts'

const contestants = { toolkit, jsx, concat, caolan, conform }
const bodies = Array.from({ length: 500 }, (_, n) => bodyFor(n))
const [thousand, tenThousand] = [optionList(1000), optionList(10_000)]

// The lists are not frozen, so the toolkit must treat them as fresh on every call.
const workloads = {
  'blank form': (who: Contestant) => who.blank(),
  'parse, validate, redraw': (who: Contestant, n: number) => who.redraw(bodies[n % bodies.length]),
  '1,000 options': (who: Contestant) => who.options(thousand),
  '10,000 options': (who: Contestant) => who.options(tenThousand),
}

/** Markup with each tag's attributes in one order and one spelling. */
const canonical = (html: string) =>
  html.replace(/<(\w+) ([^>]*?)\/?>/g, (_, tag, attrs) => {
    const sorted = attrs.match(/[\w:-]+(="[^"]*")?/g).map((attr) => attr.replace('=""', ''))
    return `<${tag} ${sorted.sort().join(' ')}>`
  })

const results = {}
for (const [name, workload] of Object.entries(workloads)) {
  const ours = canonical(await workload(toolkit, 7))
  for (const other of [jsx, concat]) assert.equal(canonical(await workload(other, 7)), ours, name)
  const tasks = Object.entries(contestants).map(([key, who]) => [key, (n) => workload(who, n)])
  results[name] = await race(Object.fromEntries(tasks))
}

console.log('CPU µs per call')
const rounded = (times) =>
  Object.fromEntries(Object.entries(times).map(([k, us]) => [k, Math.round(median(us))]))
console.table(Object.fromEntries(Object.entries(results).map(([k, times]) => [k, rounded(times)])))

const [blank, redraw, few, many] = Object.values(results)
verdict('blank form, times faster than JSX', ratio(blank.jsx, blank.toolkit), 'at least', 5)
verdict('redraw, times faster than JSX', ratio(redraw.jsx, redraw.toolkit), 'at least', 3)
verdict(
  '1,000 options, cost against concatenation',
  ratio(few.toolkit, few.concat),
  'at most',
  1.25,
)
const growth = ratio(many.toolkit, many.concat) / ratio(few.toolkit, few.concat)
verdict('growth to 10,000 options, against that of concatenation', growth, 'at most', 1)
