import type { Example } from '../example.ts'
import conditions from './conditions.tsx'
import dialog from './dialog.tsx'
import group from './group.tsx'
import order from './order.tsx'
import rows from './rows.tsx'
import wizard from './wizard.tsx'

export const examples: Example[] = [
  {
    slug: 'order',
    title: 'Invoice',
    summary: 'Choose a product: its price is filled in, and the amounts and the total follow.',
    app: order,
  },
  {
    slug: 'wizard',
    title: 'Wizard',
    summary: 'Buying for a company adds a step. The server keeps no session.',
    app: wizard,
  },
  {
    slug: 'group',
    title: 'Groups',
    summary: 'Nested data, fields side by side, and labels beside their controls.',
    app: group,
  },
  { slug: 'rows', title: 'Rows', summary: 'A free list, and rows within rows.', app: rows },
  {
    slug: 'conditions',
    title: 'Conditions',
    summary: 'Choose the car to reveal more.',
    app: conditions,
  },
  {
    slug: 'dialog',
    title: 'Dialog',
    summary: 'An htmx submit shows its errors in place and follows redirects.',
    app: dialog,
  },
]
