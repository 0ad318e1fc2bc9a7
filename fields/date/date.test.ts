import { afterEach, expect, test, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { mount, tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

afterEach(() => vi.unstubAllEnvs())

const shown = async (form) => /value="([^"]*)"/.exec(tagOf((await form.get()).html, 'it'))[1]

test.each(['America/Los_Angeles', 'Pacific/Kiritimati'])(
  'no value shifts on a server in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone)
    expect(new Date(0).getTimezoneOffset()).not.toBe(0)
    const cases = [
      [field.date(), '2026-05-10'],
      [field.date({ format: 'D MMMM YYYY' }), '2026-05-01'],
      // In Los Angeles the first of these happens twice, and the second never.
      [field.dateTime(), '2026-11-01T01:30'],
      [field.dateTime(), '2026-03-08T02:30'],
      [field.time(), '01:30'],
    ]
    for (const [it, stored] of cases) {
      const form = editField(it, stored)
      expect((await form.post({ it: await shown(form) })).data).toEqual({ it: stored })
    }
  },
)

test('an impossible date is refused, in a control that can still show it', async () => {
  const form = editField(field.date({ min: '2000-01-01' }))
  expect(tagOf((await form.get()).html, 'it')).toContain('type="date" min="2000-01-01"')
  const { html, errors } = await form.post({ it: '2023-02-30' })
  expect(errors).toEqual(['It must be a date that exists. Check the day and the month'])
  expect(tagOf(html, 'it')).toMatch(/type="text" value="2023-02-30"/)
  expect(tagOf((await form.post({ it: '1999-02-03' })).html, 'it')).toContain('type="date"')
})

test('what a database returns fits the control, and saves unchanged', async () => {
  const form = editField(field.dateTime(), '2024-02-26 13:05:00')
  expect(await shown(form)).toBe('2024-02-26T13:05')
  await form.post({ it: '2024-02-26T13:05' })
  expect(form.submits[0].submission.changed).toEqual([])
})

test('bounds are inclusive, and named in words', async () => {
  const day = field.date({ min: '2024-01-01', max: '2024-12-31' })
  expect(await readField(day, '2024-12-31')).toBe('2024-12-31')
  expect(await readField(day, '2023-12-31')).toEqual({
    error: 'It must be January 1, 2024 or later',
  })
  expect(await readField(day, '20240-01-01')).toEqual({
    error: 'It must be December 31, 2024 or earlier',
  })
  expect(await readField(field.time({ min: '09:00:00' }), '9 am')).toBe('09:00')
  expect(await readField(field.time({ max: '17:00' }), '17:00:01')).toHaveProperty('error')
})

test('a stated format is shown, written and read', async () => {
  const form = editField(field.date({ format: 'DD/MM/YYYY' }), '2024-04-03')
  expect(tagOf((await form.get()).html, 'it')).toContain(
    'type="text" placeholder="DD/MM/YYYY" value="03/04/2024"',
  )
  expect((await form.post({ it: '4/3/2024' })).data).toEqual({ it: '2024-03-04' })
})

test.each([
  { format: 'dd/mm/yy' },
  { min: 'today' },
  { max: '2023-02-30' },
  { min: '2024-02-02', max: '2024-02-01' },
])('%j throws when defined', (options) =>
  expect(() => defineForm('f', { it: field.date(options) })).toThrow(/field "it"/),
)

test('a duration is shown in words', async () => {
  const form = editField(field.duration(), 'PT1H30M', 'de')
  expect(await shown(form)).toBe('1 Stunde 30 Minuten')
  expect((await form.post({ it: await shown(form) })).data).toEqual({ it: 'PT1H30M' })
})

test('a duration that is stored in another form has not changed', async () => {
  for (const stored of ['PT90M', '01:30:00']) {
    const form = editField(field.duration(), stored)
    await form.post({ it: await shown(form) })
    expect(form.submits[0]).toMatchObject({ data: { it: stored }, submission: { changed: [] } })
  }
})

test('a stored Date or offset fits the control', async () => {
  expect(await shown(editField(field.date(), new Date('2024-02-26')))).toBe('2024-02-26')
  expect(await shown(editField(field.dateTime(), '2024-02-26 13:05:00+01'))).toBe(
    '2024-02-26T13:05',
  )
  const tokyo = field.dateTime({ timeZone: 'Asia/Tokyo' })
  expect(await shown(editField(tokyo, new Date('2024-02-26T13:05Z')))).toBe('2024-02-26T22:05')
})

test('a stored time of day neither blocks a save nor is changed by it', async () => {
  const edit = (stored) =>
    mount(defineForm('f', { it: field.date(), note: field.text() }), {
      stored,
      initial: () => ({ it: '2024-02-26 13:05:00', note: 'a' }),
      onSubmit: (data, c, { patch }) => c.json({ day: data.it, patch }),
    })
  expect(tagOf((await edit(true).get()).html, 'it')).toContain('value="2024-02-26"')
  const { data } = await edit(true).post({ it: '2024-02-26', note: 'b' })
  expect(data).toEqual({ day: '2024-02-26 13:05:00', patch: { note: 'b' } })
  // An app that may save all of `data` would drop the time unseen.
  expect(tagOf((await edit(false).get()).html, 'it')).toContain('13:05')
})
