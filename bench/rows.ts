// How a failed form with a chain in every row grows from 100 rows to 1,000.
import { defineForm, field } from '../index.ts'
import { redraw, resolved } from './contestants/toolkit.tsx'
import { median, race, ratio } from './measure.ts'
import { optionList } from './workload.ts'

const category = field.select({ required: true, options: optionList(5) })
const product = field.select({
  required: true,
  dependsOn: { category },
  options: () => optionList(10),
})
const form = defineForm('f', {
  reference: field.text({ required: true }),
  items: field.rows({ category, product, quantity: field.integer({ required: true }) }),
})

// Keys of one length, so that ten times the rows are ten times the markup.
const bodyOf = (rows: number) =>
  Array.from({ length: rows }, (_, n) => {
    const row = `items.${1000 + n}`
    return `${row}._row=&${row}.category=${(n % 5) + 1}&${row}.product=3&${row}.quantity=2`
  }).join('&')
const [few, many] = [bodyOf(100), bodyOf(1000)]

const heap = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed + process.memoryUsage().external
}

/** Bytes that one request holds at its end: its resolved fields and its finished page. */
const held = async (body: string, copies: number) => {
  const before = heap()
  const kept = []
  for (let i = 0; i < copies; i++) {
    const html = await redraw(form, body)
    kept.push([await resolved(form, body), html, Buffer.byteLength(html)])
  }
  return (heap() - before) / kept.length
}

const time = await race({ few: () => redraw(form, few), many: () => redraw(form, many) })
const samples = { few: [], many: [] }
for (let round = 0; round < 7; round++) {
  samples.few.push(await held(few, 20))
  samples.many.push(await held(many, 2))
}
const [small, large] = [median(samples.few), median(samples.many)]

const ms = (times: number[]) => `${(median(times) / 1000).toFixed(1)} ms`
const mb = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`
console.log(`100 rows: ${ms(time.few)}, ${mb(small)}. 1,000 rows: ${ms(time.many)}, ${mb(large)}.`)
console.log(`Time x${ratio(time.many, time.few).toFixed(1)}, memory x${(large / small).toFixed(1)}`)
