import type { Example } from '../example.ts'
import decimal from './decimal.tsx'
import integer from './integer.tsx'
import integerSelect from './integer-select.tsx'
import money from './money.tsx'
import slider from './slider.tsx'

export const examples: Example[] = [
  {
    slug: 'integer',
    title: 'Integer',
    summary: 'Paste a number from a spreadsheet, or type one with a fraction.',
    app: integer,
  },
  {
    slug: 'decimal',
    title: 'Decimal',
    summary: 'Switch to German and type 1.5: it is refused, not read as 15.',
    app: decimal,
  },
  {
    slug: 'money',
    title: 'Money',
    summary: 'Amounts come back as exact strings. Try a currency symbol, or a third decimal.',
    app: money,
  },
  {
    slug: 'slider',
    title: 'Slider',
    summary: 'Drag the thumb or use the arrow keys.',
    app: slider,
  },
  {
    slug: 'integer-select',
    title: 'Integer menu',
    summary: 'A range of numbers, with labels of your own.',
    app: integerSelect,
  },
]
