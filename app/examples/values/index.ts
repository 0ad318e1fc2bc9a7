import type { Example } from '../example.ts'
import commaSelect from './comma-select.tsx'
import commaText from './comma-text.tsx'
import date from './date.tsx'
import dateMenus from './date-menus.tsx'
import dateParts from './date-parts.tsx'
import dateSelect from './date-select.tsx'
import dateTime from './date-time.tsx'
import decimal from './decimal.tsx'
import duration from './duration.tsx'
import email from './email.tsx'
import everyKind from './every-kind.tsx'
import integer from './integer.tsx'
import integerSelect from './integer-select.tsx'
import money from './money.tsx'
import slider from './slider.tsx'
import time from './time.tsx'
import url from './url.tsx'
import yesNo from './yes-no.tsx'

export const examples: Example[] = [
  {
    slug: 'every-kind',
    title: 'Every kind',
    summary: 'All the kinds of field in one form. Switch the language to see values rewritten.',
    app: everyKind,
  },
  {
    slug: 'email',
    title: 'Email',
    summary: 'An international domain such as name@bücher.example is accepted.',
    app: email,
  },
  {
    slug: 'url',
    title: 'URL',
    summary: 'Type example.com without its scheme, then try javascript:alert(1).',
    app: url,
  },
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
    slug: 'date',
    title: 'Date',
    summary: 'A native picker, and a typed date that also takes month names.',
    app: date,
  },
  {
    slug: 'time',
    title: 'Time',
    summary: 'One is limited to opening hours, and the other takes seconds.',
    app: time,
  },
  {
    slug: 'date-time',
    title: 'Date and time',
    summary: 'The value is what a wall clock shows, whatever zone the server is in.',
    app: dateTime,
  },
  {
    slug: 'duration',
    title: 'Duration',
    summary: 'Type 1:30, 90 min or 2 days, in English or in the language of the page.',
    app: duration,
  },
  {
    slug: 'comma-text',
    title: 'Comma-separated text',
    summary: 'One line gives an array.',
    app: commaText,
  },
  {
    slug: 'comma-select',
    title: 'Comma-separated select',
    summary: 'Several choices give one string.',
    app: commaSelect,
  },
  {
    slug: 'yes-no',
    title: 'Yes or no',
    summary: 'Unlike a checkbox, these tell “no” from no answer.',
    app: yesNo,
  },
  {
    slug: 'integer-select',
    title: 'Integer menu',
    summary: 'A range of numbers, with labels of your own.',
    app: integerSelect,
  },
  {
    slug: 'date-select',
    title: 'Date from menus',
    summary: 'Choose 29, February, then a year. The order follows the language.',
    app: dateSelect,
  },
  {
    slug: 'date-parts',
    title: 'Parts of a date',
    summary: 'Each menu is a field of its own. The days follow the month.',
    app: dateParts,
  },
  {
    slug: 'date-menus',
    title: 'Date menus without a form',
    summary: 'Menus as markup and as option data, for a form that you write yourself.',
    app: dateMenus,
  },
]
