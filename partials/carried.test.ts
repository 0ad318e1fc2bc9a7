import { expect, test } from 'vitest'
import { field, wizardRoutes } from '../index.ts'
import { editor } from '../test/editor.ts'

const CARD = '4111111111111111'
const card = (options) => field.text({ autocomplete: 'cc-number', ...options })

const expectWithheld = ({ html }) => {
  const carriers = html.match(/<input[^>]*>/g).filter((tag) => tag.includes(CARD))
  expect(carriers).toEqual([expect.stringMatching(/type="hidden".* data-hf-secret=""/)])
}

test("a card's number stays out of storage on a wizard's later steps", async () => {
  const steps = [
    { title: 'Pay', fields: ['card', 'name'] },
    { title: 'Send', fields: ['town'] },
  ]
  const fields = { card: card(), name: field.text(), town: field.text() }
  const form = editor(fields, {}, { routes: wizardRoutes, steps })
  const next = await (await form.open()).submit({ card: CARD, name: 'Kept' })
  expectWithheld(next)
  expect(next.html).toContain('value="Kept"/>')
})

test('and while its section is hidden', async () => {
  const pays = field.checkbox({ default: true })
  const how = field.section({ card: card() }, { dependsOn: { pays }, when: ({ pays }) => pays })
  const page = await editor({ pays, how }, {}).open()
  expectWithheld(await page.press('update', { card: CARD, pays: false }))
})

test('and in a row that was removed', async () => {
  const page = await editor({ cards: field.rows({ card: card() }) }, {}).open()
  const row = `cards.${page.rows('cards')[0]}`
  expectWithheld(await page.press(`remove:${row}`, { [`${row}.card`]: CARD }))
})
