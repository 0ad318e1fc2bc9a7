// An edit page as a program for version 0.2 has it. It must keep working as it is.
import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'

const track = field.select({ options: [1, 2] })
const price = field.money({ dependsOn: { track }, prefill: ({ track }) => `${track}.50` })
const firm = field.checkbox()

const order = defineForm('order', {
  title: field.text({ required: true }),
  note: field.textarea(),
  at: field.dateTime({ timeZone: 'Europe/Berlin' }),
  tags: field.checkboxes({ options: ['a', 'b', 'c'] }),
  firm,
  vat: field.text({ dependsOn: { firm }, when: ({ firm }) => firm }),
  staff: field.text({ when: () => false }),
  lines: field.rows({ id: field.primaryKey(), track, price }),
  stops: field.rows({
    name: field.display(),
    arrives: field.dateTime({ timeZone: 'Europe/Berlin' }),
    note: field.text(),
  }),
})

export const storedOrder = () => ({
  title: 'Order',
  note: 'first ',
  at: '2024-07-01T10:30:00Z',
  tags: ['pinned', 'a'],
  firm: true,
  vat: 'X1',
  staff: 'secret',
  lines: [
    { id: 1, track: 1, price: '0.79' },
    { id: 2, track: 1, price: '1.50' },
  ],
  stops: [{ name: 'Ayr', arrives: '2024-07-02T08:00:00Z', note: null }],
})

export const createEditProgram = (record) =>
  new Hono().route(
    '/',
    formRoutes(order, {
      stored: true,
      initial: () => record,
      onSubmit: (_, c, { patch }) => c.json(patch),
    }),
  )
