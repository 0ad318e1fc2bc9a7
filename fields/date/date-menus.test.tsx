import { expect, test } from 'vitest'
import { optionsOf, tagOf } from '../../test/mount.ts'
import { DateMenus } from './date-menus.tsx'

const selected = (html, name) => optionsOf(html, name).filter((value) => value.endsWith('*'))

test('draws named menus in the order of the locale', () => {
  const html = `${<DateMenus name="from" locale="de" date="2004-02-26" select={{ year: '+1', month: [1, 3] }} />}`
  expect(html.match(/from\.\w+/g)).toEqual(['from.day', 'from.month', 'from.year'])
  expect(selected(html, 'from.day')).toEqual(['26*'])
  expect(selected(html, 'from.year')).toEqual(['2005*'])
  expect(selected(html, 'from.month')).toEqual(['1*', '3*'])
  expect(tagOf(html, 'from.month')).toMatch(/aria-label="Monat" multiple/)
  expect(tagOf(html, 'from.day')).not.toContain('multiple')
})

test('a blank comes first on request, and whenever nothing is selected', () => {
  const hours = (props) => `${<DateMenus name="at" units={['hour']} {...props} />}`
  expect(hours({ date: '13:05' })).not.toContain('value=""')
  expect(hours({ date: '13:05', prompt: '<any>' })).toContain(
    '<option value="">&lt;any&gt;</option>',
  )
  expect(hours({ date: '23:05', select: { hour: '+1' } })).toContain(
    '<option value="">Hour</option>',
  )
})
