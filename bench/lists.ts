// How a valid post against a loader's list grows, with ten times the answers and ten times the options.
import { defineForm, field, formRoutes } from '../index.ts'
import { median, race, ratio } from './measure.ts'
import { optionList } from './workload.ts'

const shapes = {
  'typed tags': [
    (options) => field.chooser({ options, multiple: true, unlisted: true }),
    (n) => `a=_other:tag${n}`,
  ],
  rows: [(options) => field.rows(field.select({ options })), (n) => `a.${n}=${n + 1}`],
}

for (const [name, [make, entry]] of Object.entries(shapes)) {
  const poster = (answers: number, length: number) => {
    const list = optionList(length)
    const form = defineForm('f', { a: make(() => [...list]) })
    const app = formRoutes(form, { onSubmit: (_, c) => c.text('saved') })
    const body = new URLSearchParams(Array.from({ length: answers }, (_, n) => entry(n)).join('&'))
    return async () => {
      const reply = await app.request('/', { method: 'POST', body })
      if (!reply.ok) throw new Error(`The post got ${reply.status}`)
      return reply.text()
    }
  }
  const time = await race({ few: poster(100, 5000), many: poster(1000, 50_000) })
  const ms = (median(time.many) / 1000).toFixed(0)
  console.log(`1,000 ${name}, 50,000 options: ${ms} ms, x${ratio(time.many, time.few).toFixed(1)}`)
}
