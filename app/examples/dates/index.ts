import type { Example } from '../example.ts'
import date from './date.tsx'
import dateMenus from './date-menus.tsx'
import dateParts from './date-parts.tsx'
import dateSelect from './date-select.tsx'
import dateTime from './date-time.tsx'
import duration from './duration.tsx'
import time from './time.tsx'

export const examples: Example[] = [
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
