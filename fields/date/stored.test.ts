import { afterEach, expect, test, vi } from 'vitest'
import { wallClock } from './stored.ts'

afterEach(() => vi.unstubAllEnvs())

const shown = (stored, holds, timeZone) =>
  wallClock(stored, { name: 'it', options: { timeZone } }, holds)

test.each(['America/Los_Angeles', 'Europe/Berlin', 'Pacific/Kiritimati'])(
  'a Date at midnight, in UTC or on a server in %s, is that day',
  (zone) => {
    vi.stubEnv('TZ', zone)
    expect(new Date(2026, 4, 10).getTimezoneOffset()).not.toBe(0)
    expect(shown(new Date('2026-05-10'), 'day')).toBe('2026-05-10')
    expect(shown(new Date(2026, 4, 10), 'day')).toBe('2026-05-10')
    expect(shown(new Date('2026-05-10'), 'day', zone)).toBe('2026-05-10')
  },
)

test.each([
  ['2024-02-26', 'day', '2024-02-26'],
  ['2024-02', 'day', '2024-02'],
  ['2024-02-26T00:00:00.000Z', 'day', '2024-02-26'],
  ['2024-02-26 00:00:00', 'day', '2024-02-26'],
  ['2024-02-26T13:05:00.000Z', 'both', '2024-02-26T13:05:00.000'],
  ['2024-02-26 13:05:00-08', 'both', '2024-02-26 13:05:00'],
  ['2024-02-26 13:05:00.000 +00:00', 'both', '2024-02-26 13:05:00.000'],
  ['2024-02-26 13:05:00 UTC', 'both', '2024-02-26 13:05:00'],
  ['13:05:00+05:30', 'time', '13:05:00'],
  ['0000-00-00 00:00:00', 'both', ''],
])('the text %s keeps its clock', (stored, holds, expected) => {
  expect(shown(stored, holds)).toBe(expected)
})

test.each([new Date('2024-02-26T23:05Z'), '2024-02-26T23:05Z', '2024-02-26 15:05:00-08'])(
  'the instant %j is shown in the zone of its field',
  (stored) => {
    expect(shown(stored, 'both', 'Asia/Tokyo')).toBe('2024-02-27T08:05:00')
    expect(shown(stored, 'day', 'Asia/Tokyo')).toBe('2024-02-27')
    expect(shown(stored, 'time', 'UTC')).toBe('23:05:00')
  },
)

test.each([
  [new Date('2024-02-26T13:05Z'), 'both'],
  [new Date('2024-02-26T13:05Z'), 'day'],
  ['2024-02-25T23:00:00.000Z', 'day'],
])('without a zone, %j is not guessed at (%s)', (stored, holds) => {
  expect(() => shown(stored, holds)).toThrow(/"it" is an instant.*timeZone/)
})
