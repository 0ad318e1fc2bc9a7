import type { Example } from '../example.ts'
import csvImport from './csv-import.tsx'
import csvTable from './csv-table.tsx'
import documents from './documents.tsx'
import htmlArea from './html-area.tsx'
import importRows from './import-rows.tsx'
import sourceCode from './source-code.tsx'
import textAndLog from './text-and-log.tsx'

export const examples: Example[] = [
  {
    slug: 'csv-table',
    title: 'CSV as a table',
    summary: 'Tick some rows and keep the selection, then add more from the next page.',
    app: csvTable,
  },
  {
    slug: 'csv-import',
    title: 'Reading CSV',
    summary: 'The separator and the header are found for you. Delete a quote to see an error.',
    app: csvImport,
  },
  {
    slug: 'import-rows',
    title: 'Importing rows',
    summary: 'Download the sample and upload it. One column needs your help, and two rows fail.',
    app: importRows,
  },
  {
    slug: 'text-and-log',
    title: 'Text and logs',
    summary: 'A log opens on its newest lines, and a binary file is refused with the reason.',
    app: textAndLog,
  },
  {
    slug: 'source-code',
    title: 'Source code',
    summary: 'Highlighted on the server, with line numbers that stay out of what you copy.',
    app: sourceCode,
  },
  {
    slug: 'documents',
    title: 'Markdown and HTML',
    summary: 'Markdown is rendered with raw HTML off, and HTML is shown in a sandboxed frame.',
    app: documents,
  },
  {
    slug: 'html-area',
    title: 'HTML area',
    summary: 'Submit it as it is: the script and the handler go, and the open tag is closed.',
    app: htmlArea,
  },
]
