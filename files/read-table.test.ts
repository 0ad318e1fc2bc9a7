import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FileError } from './error.ts'
import { readTable } from './read-table.ts'

const SAMPLE = 'id,item,price\n007,Café table,12.50\n008,"Oak, oiled",3\n'
const TABLE = {
  header: ['id', 'item', 'price'],
  rows: [
    ['007', 'Café table', '12.50'],
    ['008', 'Oak, oiled', '3'],
  ],
}
const separatedBy = (delimiter: string) => SAMPLE.replace(/,(?! )/g, delimiter)
const padded = (lines: string) => lines + SAMPLE
const cells = (text: string, options = {}) => {
  const { header, rows } = readTable(text, options)
  return [header, ...rows]
}

describe('the same table, saved another way', () => {
  it.each(
    Object.entries({
      'as it is': SAMPLE,
      CRLF: SAMPLE.replaceAll('\n', '\r\n'),
      CR: SAMPLE.replaceAll('\n', '\r'),
      'mixed line ends': SAMPLE.replace('\n', '\r\n'),
      'no last line end': SAMPLE.trimEnd(),
      'Ctrl-Z at the end': `${SAMPLE}\x1a`,
      semicolons: separatedBy(';'),
      tabs: separatedBy('\t'),
      'spaces around separators': separatedBy(' , '),
      'a sep= line': `sep=|\r\n${separatedBy('|')}`,
      'every cell quoted':
        '"id","item","price"\n"007","Café table","12.50"\n"008","Oak, oiled","3"',
      'zeros kept by a formula': SAMPLE.replace(/00\d/g, '="$&"'),
      'empty rows': `\n${SAMPLE.replaceAll('\n', '\n\n  \n,,\n')}`,
      'empty columns on the right': SAMPLE.replaceAll('\n', ',,\n'),
      'a separator after each row but the header': SAMPLE.replace(/(\d)\n/g, '$1,\n'),
      'a title': padded('Price list\n'),
      'a title padded by a spreadsheet': padded('Price list,,\n,,\n'),
      'a title with a comma': `Prices, spring\n${separatedBy(';')}`,
      'a title with a comma, set apart': padded('Prices, spring\n\n'),
      comments: padded('# Exported: 2024-02-26\n# Source: shop, north\n'),
      'details, a gap and a title': padded('Account,123\nBalance,50.00\n\nHistory\n'),
      'details with no gap': padded('Account,123\nBalance,50.00\n'),
      'a tab after the first cell': SAMPLE.replace(/^(00\d)(.*)/gm, '$1\t$2,'),
      'a tab before every cell': separatedBy(',\t'),
      'tabs around each row': separatedBy(';').replace(/^(00\d.*)/gm, '\t$1\t;'),
      'a tab at the start of each row': SAMPLE.replace(/^00/gm, '\t00'),
      'a tab at the end of each row': SAMPLE.replace(/(\d)\n/g, '$1\t\n'),
      'a closing line': `${SAMPLE}End of statement`,
      'a closing line padded by a spreadsheet': `${SAMPLE}End of statement,,\n`,
      'closing lines below a gap': `${SAMPLE}\nClosing balance,15.50\nThank you\n`,
      'a Markdown fence': `Here it is:\n\`\`\`csv\n${SAMPLE}\`\`\`\n`,
      'export details': padded('Account,12345,\nPeriod,March,\n,,\n'),
    }),
  )('%s', (_, text) => expect(readTable(new TextEncoder().encode(text))).toEqual(TABLE))

  it('as UTF-16 with tabs, which Excel calls Unicode Text', () => {
    expect(readTable(Buffer.from(`\ufeff${separatedBy('\t')}`, 'utf16le'))).toEqual(TABLE)
  })
})

describe('tables that look like something else', () => {
  it.each<[string, string, string]>([
    ['decimal commas', 'item;price\nLamp;1,5\nDesk;2,5', 'item|price/Lamp|1,5/Desk|2,5'],
    ['a comma on every line', 'item;price, EUR\nLamp;1,5', 'item|price, EUR/Lamp|1,5'],
    ['semicolons in cells', 'id,tags\n1,a;b;c\n2,d;e;f', 'id|tags/1|a;b;c/2|d;e;f'],
    ['inch marks', 'item,size\nScreen,24" wide', 'item|size/Screen|24" wide'],
    ['spaces inside quotes', 'a,b\n" x ",y', 'a|b/ x |y'],
    ['a line break in a cell', 'a,b\r\n"x\r\ny",z\r\n', 'a|b/x\r\ny|z'],
    ['a formula', 'a,b\n=1+1,="x"&"y"', 'a|b/=1+1|="x"&"y"'],
    ['an unnamed index', ',city\nnorth,Oslo', '|city/north|Oslo'],
    ['an unnamed last column', 'a,b,\n1,2,3', 'a|b|/1|2|3'],
    ['repeated names', 'a,a\n1,2', 'a|a/1|2'],
    ['years as names', 'Sales\nregion,2023,2024\nnorth,1,2', 'region|2023|2024/north|1|2'],
    ['a header that starts with #', '# x,y\nleft,top\nright,top', '# x|y/left|top/right|top'],
    ['details over two columns', 'Date,2024-02-26\n\nid,item\n1,Lamp', 'id|item/1|Lamp'],
    [
      'a gap below the header',
      'item,city\n\nLamp,Oslo\nDesk,Bern',
      'item|city/Lamp|Oslo/Desk|Bern',
    ],
    ['a header alone', 'a,b\n', 'a|b'],
    ['one column in a fence', '```\ncode\n007\n```', 'code/007'],
    ['a fence in a cell', 'a,b\n"x\n```\ny\n```\n",z', 'a|b/x\n```\ny\n```\n|z'],
    ['one column', 'code\n007\n\n012', 'code/007/012'],
    ['one column with a title', 'Codes\n\ncode\n007', 'code/007'],
    ['one column with a comment', '# Exported today\ncode\n007', 'code/007'],
  ])('%s', (_, text, expected) => {
    expect(cells(text)).toEqual(expected.split('/').map((row) => row.split('|')))
  })
})

describe('lines', () => {
  it('gives the line of each row, and of all that is left out', () => {
    const { lines, skipped } = readTable(
      'Account,123\n\nid,note,n\n1,"a\nb",2\n\n3,c,4\nEnd of statement',
    )
    expect(lines).toEqual([4, 7])
    expect(skipped).toEqual([
      { line: 1, text: 'Account · 123' },
      { line: 8, text: 'End of statement' },
    ])
    expect(readTable('```csv\r\na,b\r\n1,2\r\n```').lines).toEqual([3])
  })

  it('reads cells with line breaks, and counts their lines, all through a long file', () => {
    const row = ['a\r\nb\nc', 'd,"\n', 'e']
    const text = `x,y,z\r\n${' ="a\r\nb\nc", "d,""\n" ,e\r\n'.repeat(20_000)}`
    const { rows, lines } = readTable(text)
    expect([...new Set(rows.map((cells) => cells.join('|')))]).toEqual([row.join('|')])
    expect([rows.length, lines.at(-1)]).toEqual([20_000, 79_998])
    expect(() => readTable(`${text}1,2,"3`)).toThrow('line 80,002')
  })

  it('reads more than the default number of rows where maxRows says so', () => {
    const text = `a\n${'1\n'.repeat(100_001)}`
    expect(readTable(text, { maxRows: 200_000 }).rows).toHaveLength(100_001)
  })

  it('reads a file that has no header', () => {
    const table = readTable('Stock\n007,Lamp\n008,Desk', { header: false })
    expect([table.header, table.rows[0], table.lines]).toEqual([
      ['1', '2'],
      ['007', 'Lamp'],
      [2, 3],
    ])
    expect(readTable('Ann\nBo', { header: false }).rows).toEqual([['Ann'], ['Bo']])
  })

  it('counts only rows against maxRows', () => {
    expect(readTable('Title\na,b\n1,2\n\n3,4', { maxRows: 2 }).rows).toHaveLength(2)
    expect(() => readTable('a,b\n1,2\n3,4', { maxRows: 1 })).toThrow('limit of 1 rows')
  })
})

describe('refusals', () => {
  it.each<[string, string, string, number | undefined]>([
    ['nothing', ' \n,,\n', 'viewerEmpty', undefined],
    ['an open quote', 'a,b\r\n1,2\r\n3,"x\r\n4,5', 'csvOpenQuote', 3],
    ['text after a quote', 'a,b\n"x"y,"z"\n', 'csvStrayQuote', 2],
    ['a long row below a two-line cell', 'a,b\n"x\ny",1\n\n1,2,3', 'csvLongRow', 5],
    ['a long row below a sep= line', 'sep=;\na;b\n1;2;3', 'csvLongRow', 3],
    ['rows all longer than the header', 'a,b\nx,y,z\nx,y,z', 'csvLongRow', 2],
    ['a file cut off in a name', 'name,town\nAnn Lee,Bern\nBob Sm', 'csvShortRow', 3],
    ['a double-spaced file cut off', 'a,b\n\nAnn,1\n\nBob', 'csvShortRow', 5],
    ['a file cut off', 'a,b,c\n1,2,3\n4,5', 'csvShortRow', 3],
    [
      'a row that would pad all others',
      `a,b${','.repeat(999)}\n${'x,y\n'.repeat(999)}${','.repeat(999)}z`,
      'csvTooWide',
      undefined,
    ],
    ['two separators that fit', 'a,b;c\nd,e;f', 'csvDelimiter', 1],
    ['one column of decimal commas', 'price\n1,5\n2,5', 'csvDelimiter', 2],
    ['one column of phrases', 'place\nOslo, Norway\nBern, Switzerland', 'csvDelimiter', 2],
    ['a broken row among semicolons', 'id,tags\nx,a;b\ny,c,d;e\nz,f;g', 'csvDelimiter', 2],
    ['group names above the header', 'Item,,Cost,\nid,name,net,tax\n1,Lamp,2,3', 'csvHeader', 1],
    ['one column that may have a title', 'Places\n\ncity\nOslo', 'csvHeader', 1],
  ])('%s', (_, text, code, line) => {
    expect(() => readTable(text)).toThrow(expect.objectContaining({ code, line }))
  })

  it('says what is wrong, where, and what to do', () => {
    expect(() => readTable('Title\na,b\n1,2\n3,4\n1,2,3')).toThrow(
      'Line 5 has more cells (3) than the header on line 2 (2). Put quotes around',
    )
  })

  it('takes options that settle the doubt', () => {
    expect(cells('price\n1,5', { delimiter: ';' })).toEqual([['price'], ['1,5']])
    expect(readTable('"A\nB",,C\nx,y,z\n1,2,3', { headerLine: 3 }).header).toEqual(['x', 'y', 'z'])
    expect(readTable('a,b,c\n1,2', { padRows: true }).rows).toEqual([['1', '2', '']])
  })
})

describe('properties', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t"\r\n=é#'), maxLength: 30 })

  it('reads back any cells that were written with quotes where needed', () => {
    const rows = fc.array(fc.tuple(text, text, text).filter((row) => row.join('').trim() !== ''))
    const quote = (cell: string) => (/^\w*$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`)
    const property = fc.property(
      rows,
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      (rows, delimiter, end) => {
        const table = [['x', 'y', 'z'], ...rows]
        const csv = table.map((row) => row.map(quote).join(delimiter)).join(end)
        expect(cells(csv)).toEqual(table)
      },
    )
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('gives rows as long as the header, or a FileError, for any input', () => {
    const property = fc.property(fc.oneof(text, fc.uint8Array()), (content) => {
      try {
        const { header, rows } = readTable(content)
        return header.length > 0 && rows.every((row) => row.length === header.length)
      } catch (error) {
        return error instanceof FileError
      }
    })
    fc.assert(property, { seed: 1, numRuns: 2000 })
  })
})

it('a last record that only starts like a closing line is kept', () => {
  expect(readTable('title,year\nAlien,1979\nEnd of Days,').rows.at(-1)).toEqual(['End of Days', ''])
})
