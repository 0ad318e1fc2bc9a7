// Makes edit.json, which must come from version 0.2 and never from today's code. Copy this file and
// edit-program.ts into this folder of a checkout of commit 2c772b1, and there run
//   npm run set-up && node --import=tsx test/released/record-edit.ts
import { writeFileSync } from 'node:fs'
import { open } from '../page.ts'
import { createEditProgram, storedOrder } from './edit-program.ts'

const first = await open(createEditProgram(storedOrder()), '/')
const untouched = `${first.body}`
const changes = { title: 'New', tags: ['b'], vat: 'X2', firm: false, 'lines.k1.track': 2 }
const edited = (await first.press('update', changes)).fill({ 'stops.0.note': 'late' })
const patch = JSON.parse((await edited.submit()).html)

const stored = { untouched, edited: `${edited.body}`, patch }
writeFileSync(new URL('edit.json', import.meta.url), `${JSON.stringify(stored, null, 2)}\n`)
