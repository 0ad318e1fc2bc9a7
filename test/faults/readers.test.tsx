// The readers, fed text that is nearly right: a good sample with a few characters changed.
import * as fc from 'fast-check'
import { Hono } from 'hono'
import { FileError, FileViewer, readTable } from 'hono-htmx-forms/files'
import { sanitizeHtml } from 'hono-htmx-forms/html'
import { expect, test } from 'vitest'
import { readEmail, readUrl } from '../../fields/address/read-address.ts'
import { readDate } from '../../fields/date/read-date.ts'
import { readDuration, writeDuration } from '../../fields/date/read-duration.ts'
import { readDateTime, readTime } from '../../fields/date/read-time.ts'
import { readMoney } from '../../fields/number/read-money.ts'
import { readNumber, writeNumber } from '../../fields/number/read-number.ts'
import { Problem } from '../../form/messages/translate.ts'
import { holds } from './arbitraries.ts'
import { BAIT } from './forms.tsx'
import { attribute, elementsOf } from './page.ts'

const mutated = (samples: string[], pieces: string[]) => {
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom('', ...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 1 }) },
  )
  const edits = fc.array(fc.tuple(fc.nat(500), fc.nat(2), piece), { maxLength: 4 })
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, edits]) =>
    edits.reduce((text, [place, cut, insert]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + insert + text.slice(at + cut)
    }, sample),
  )
}

const PIECES = [..."0159.,:-+/ '()eTPM@%€٣３\u00a0\u200f", '000', '9'.repeat(18)]
const locale = fc.constantFrom(
  ...'en en-IN de de-CH fr ar-EG fa ja th-u-nu-thai en-u-ca-hebrew zh-u-nu-hanidec und'.split(' '),
)
const DATE = /\d{4,6}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/.source
const TIME = /([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?/.source

const READERS = {
  number: {
    read: readNumber,
    write: writeNumber,
    shape: /-?[\d.]+(e[-+]\d+)?/.source,
    samples: ['1,234.5', '1.234,5', '-12', '0.001'],
  },
  money: {
    read: (text, locale) => readMoney(text, locale, 2, 'EUR'),
    write: (value, locale) => writeNumber(value, locale, { places: 2, grouping: true }),
    shape: /-?(0|[1-9]\d*)\.\d\d/.source,
    samples: ['€1,234.50', '1.234,50 EUR', '(12)', '-0.00'],
  },
  date: {
    read: readDate,
    shape: DATE,
    samples: ['2024-02-29', '26 Feb 2024', '26.2.2024', '2024年2月26日'],
  },
  time: { read: readTime, shape: TIME, samples: ['13:05:09', '1:05 pm', '12 am', '23:59:59.999'] },
  dateTime: {
    read: readDateTime,
    shape: `${DATE}T${TIME}`,
    samples: ['2024-02-29T13:05', '26 Feb 2024 1:05 pm'],
  },
  duration: {
    read: readDuration,
    write: writeDuration,
    shape: /P(?=.)[\d.YMWD]*(T[\d.HMS]+)?/.source,
    samples: ['1:30', '1.5 h', '2 days 90 min', 'P1Y2M3DT4H5M6.5S'],
  },
  email: {
    read: readEmail,
    shape: /[^\s@<>]+@[^\s@<>]+/.source,
    samples: ['a.b@example.com', 'a@bücher.example'],
  },
  url: {
    read: readUrl,
    shape: /https?:\/\/[!-~]+/.source,
    samples: ['example.com/a?b#c', 'http://bücher.example:8080'],
  },
}

test.each(Object.entries(READERS))(
  'what the %s reader accepts is well formed, and reads back unchanged',
  (_, { read, write = String, shape, samples }) =>
    holds(fc.tuple(mutated(samples, PIECES), locale), 300, ([text, locale]) => {
      const value = read(text, locale)
      if (value instanceof Problem) return
      expect(`${value}`).toMatch(new RegExp(`^${shape}$`))
      expect(read(write(value, locale), locale)).toBe(value)
    }),
)

const table = mutated(
  [
    'a,b\n1,"x ""y"""\n2,\n',
    'Title\r\n\r\na;b;c\r\n1,5;2;3\r\n',
    'sep=|\na|b\n1|2',
    `a\t${BAIT}\n1\t2`,
  ],
  [...',;\t"\r\n \0\ufeff\x1a', BAIT],
)

test('a table is rectangular, or refused with a reason', () =>
  holds(
    fc.tuple(table, fc.constantFrom('utf8', 'utf16le', 'latin1'), fc.boolean()),
    300,
    ([text, encoding, padRows]) => {
      try {
        const { header, rows } = readTable(Buffer.from(text, encoding), { padRows })
        for (const row of rows) expect(row).toHaveLength(header.length)
      } catch (error) {
        if (!(error instanceof FileError)) throw error
      }
    },
  ))

const document = mutated(
  [
    `# ${BAIT}\n\n[a](javascript:a "t") ![b](data:text/html,a)\n\n\`\`\`js\n"a" // b\n\`\`\`\n\n|a|\n|-|\n|b|`,
    `<a href="javascript:a" onclick=a>a</a><svg><style><img src=a onerror=a></style></svg>${BAIT}`,
    '<math><mtext><table><mglyph><noscript><p title="</noscript><script>a</script>">',
  ],
  [...'<>"\'`[]()#*&\\\n\t', '&#9;', '<!--', '</', '<script>', BAIT],
)

const expectInert = (html: string) => {
  const elements = elementsOf(html)
  expect(elements.filter(({ tagName }) => /^(script|style|x-bait)$/.test(tagName))).toEqual([])
  for (const element of elements) {
    expect(element.attrs.filter(({ name }) => name.startsWith('on'))).toEqual([])
    const url = attribute(element, 'href') ?? attribute(element, 'src') ?? ''
    expect(URL.parse(url)?.protocol).not.toBe('javascript:')
  }
}

test('sanitised HTML runs nothing', () =>
  holds(document, 100, (html) => expectInert(sanitizeHtml(html))))

test('no view of a file runs anything', () => {
  const name = fc.constantFrom('a.csv', 'a.txt', 'a.log', 'a.js', 'a.xml', 'a.html', 'a.md')
  return holds(fc.tuple(name, fc.oneof(table, document)), 100, async ([name, file]) => {
    const app = new Hono().get('/', (c) => c.html(<FileViewer c={c} name={name} file={file} />))
    const response = await app.request('/')
    expect(response.status).toBe(200)
    expectInert(await response.text())
  })
})
