// Makes stored.json and demo.sql, which must come from version 0.1 and never from today's code.
// Copy this folder and test/page.ts into a checkout of commit 3e4c06a, and there run
//   npm run set-up && node --import=tsx test/released/record.ts
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { en } from 'hono-htmx-forms/locales'
import { standard } from 'hono-htmx-forms/themes'
import { createApp } from '../../app/app.tsx'
import { openSqlite } from '../../app/db/sqlite.ts'
import { open } from '../page.ts'
import { createProgram } from './program.tsx'

const write = (name, text) => writeFileSync(new URL(name, import.meta.url), `${text}\n`)

const kept = {}
const app = createProgram({
  getItemRaw: (key) => (kept[key] ? Buffer.from(kept[key], 'base64') : null),
  setItemRaw: (key, bytes) => {
    kept[key] = Buffer.from(bytes).toString('base64')
  },
  removeItem: (key) => delete kept[key],
})
const post = (body) => open(app, '/apply', { method: 'POST', body })

const first = await (await open(app, '/apply')).press('update', { country: 'Japan' })
const second = await first.submit({
  name: 'Zoë "Z" <O’Neil>',
  region: 'Okinawa',
  'born.day': 4,
  'born.month': 7,
  'born.year': 1990,
})
const [job] = second.rows('jobs')
second.fill({
  salary: '1.234,50',
  days: ['Mon', 'Wed'],
  [`jobs.${job}.title`]: 'Cook',
  [`jobs.${job}.years`]: '1,5',
  letter: 'Dear all,\n\nhello.',
})
const withFile = new FormData()
for (const [name, value] of second.body) withFile.append(name, value)
withFile.set('office', '7')
withFile.set('cv', new File(['Cooked for years.'], 'résumé.txt'))
const review = (await post(withFile)).fill({ captcha: 'honey' })

const menu = await app.request(`/menu?jump.1=Guides&jump.2=${encodeURIComponent('Été; 100%')}`)

const stored = {
  time: new Date(),
  kept: { ...kept },
  secondStep: `${second.body}`,
  review: `${review.body}`,
  data: JSON.parse((await post(review.body)).html),
  cookie: menu.headers.get('Set-Cookie').split(';')[0],
  messageCodes: Object.keys(en).join(' '),
  classes: standard.classes,
}
write('stored.json', JSON.stringify(stored, null, 2))

const folder = mkdtempSync(join(tmpdir(), 'released-'))
const file = join(folder, 'demo.sqlite')
const db = await openSqlite(file)
const demo = createApp({ db })
const save = (path, body) => demo.request(path, { method: 'POST', body: new URLSearchParams(body) })
await save('/signup', 'handle=maple&email=maple@example.com&country=SG')
await save(
  '/saved-orders/new',
  'reference=A-7&items.0.category=1&items.0.product=2&items.0.quantity=3',
)
await db.destroy()

/** Of the 28,000 regions and cities, only those that a member refers to. */
const PLACES = {
  regions: 'where id in (select region from members)',
  cities: 'where id in (select city from members)',
}
const database = new DatabaseSync(file)
const all = (query) => database.prepare(query).all()
const insertFor = (table) => {
  const columns = all(`pragma table_info(${table})`).map(({ name }) => `quote("${name}")`)
  const rows = all(
    `select ${columns.join(" || ', ' || ")} as row from ${table} ${PLACES[table] ?? ''}`,
  )
  const values = rows.map(({ row }) => `(${row})`).join(', ')
  return values ? [`insert into ${table} values ${values};`] : []
}
const dump = all("select * from sqlite_master where name not like 'sqlite%'").flatMap(
  ({ type, name, sql }) => [`${sql};`, ...(type === 'table' ? insertFor(name) : [])],
)
write(
  'demo.sql',
  ['-- Made by record.ts. Its places are from GeoNames, under CC BY 4.0.', ...dump].join('\n'),
)
database.close()
rmSync(folder, { recursive: true })
