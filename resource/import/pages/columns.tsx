import type { FileError } from '../../../files/error.ts'
import type { Table } from '../../../files/read-table.ts'
import { unprotect } from '../../../utils/csv.ts'
import { columnName, headerDigest, type Mapping, type Question } from '../answers.ts'
import type { Job } from '../job.ts'
import { carried, type Post, type Upload } from '../post.ts'
import { type Choices, Link, Menu, StepButton, shorten, showStep } from './parts.tsx'
import { ReadingMenus } from './reading.tsx'
import { uploadPage } from './upload.tsx'

const EXAMPLES = 3
const EXAMPLE_ROWS = 100

/** The errors that an answer can settle. For any other, the file itself has to change. */
const SETTLED_BY: Partial<Record<FileError['code'], Question>> = {
  viewerEncoding: 'encoding',
  csvDelimiter: 'delimiter',
  csvStrayQuote: 'delimiter',
  csvHeader: 'headerLine',
  csvLongRow: 'headerLine',
  csvShortRow: 'headerLine',
}

export const unreadablePage = (job: Job, post: Post, upload: Upload, error: FileError) => {
  const { say } = job
  const name = SETTLED_BY[error.code]
  const message = name === 'encoding' ? say('importEncodingUnsure') : say(error.code, error.params)
  if (!name) return uploadPage(job, message)
  const complaints = [{ name, message }]
  return showStep(job, {
    heading: say('importReading'),
    complaints,
    hidden: carried(upload),
    body: <ReadingMenus job={job} post={post} upload={upload} complaints={complaints} />,
    buttons: (
      <>
        <StepButton job={job} step="columns" primary>
          {say('importContinue')}
        </StepButton>
        <Link href={job.url}>{say('importAnother')}</Link>
      </>
    ),
  })
}

export const headingOf = ({ say }: Job, { header }: Table, column: number): string => {
  const [heading, number] = [unprotect(header[column] ?? ''), column + 1]
  return heading && heading !== `${number}` ? shorten(heading) : say('importColumn', { number })
}

const examplesOf = ({ rows }: Table, column: number): string => {
  const cells = rows.slice(0, EXAMPLE_ROWS).map((row) => shorten(unprotect(row[column] ?? ''), 30))
  return [...new Set(cells.filter(Boolean))].slice(0, EXAMPLES).join(' · ')
}

/** The lines above and below the table, which may have been meant as part of it. */
export const Skipped = ({ job, table }: { job: Job; table: Table }) => (
  <>
    {table.skipped.slice(-10).map(({ line, text }) => (
      <p class={job.classes.hint}>
        {job.say('importSkipped', { line: `${line}`, text: shorten(text) })}
      </p>
    ))}
  </>
)

export const columnsPage = (
  job: Job,
  post: Post,
  upload: Upload,
  table: Table,
  mapping: Mapping,
) => {
  const { say, importer, reader } = job
  // Nobody is at fault for a guess, or for a question that they have yet to see.
  const complaints = mapping.isGuess ? [] : mapping.complaints
  const isLegacy = reader.readingsOf(upload.bytes).length > 0
  const targets: Choices = [
    ['', say('importSkip')],
    ...importer.targets.map(({ name, label }) => [name, label] as const),
  ]
  const notation = (name: 'decimalMark' | 'dateOrder', code: string, choices: Choices) =>
    mapping.asked.includes(name) && (
      <Menu
        job={job}
        name={name}
        label={say(code)}
        complaints={complaints}
        choices={mapping[name] ? choices : [['', say('prompt')], ...choices]}
        chosen={mapping[name]}
      />
    )
  const columnMenu = (column: number) => {
    const cells = examplesOf(table, column)
    return (
      <Menu
        job={job}
        name={columnName(column)}
        label={headingOf(job, table, column)}
        hint={cells && say('importExamples', { cells })}
        complaints={complaints}
        choices={targets}
        chosen={mapping.columns[column]?.name}
      />
    )
  }
  return showStep(job, {
    heading: say('importColumns', { name: upload.name }),
    complaints,
    hidden: [...carried(upload), ['_header', headerDigest(table)]],
    body: (
      <>
        <Skipped job={job} table={table} />
        <div class="hf-import-columns">{table.header.map((_, column) => columnMenu(column))}</div>
        {notation('decimalMark', 'importDecimalMark', [
          ['.', '1,234.56'],
          [',', '1.234,56'],
        ])}
        {notation('dateOrder', 'importDateOrder', [
          ['DMY', say('importDayFirst')],
          ['MDY', say('importMonthFirst')],
        ])}
        <details class="hf-import-reading" open={isLegacy || !mapping.columns.some(Boolean)}>
          <summary>{say('importReading')}</summary>
          <ReadingMenus job={job} post={post} upload={upload} complaints={complaints} />
        </details>
      </>
    ),
    buttons: (
      <>
        <StepButton job={job} step="preview" primary>
          {say('importPreview')}
        </StepButton>
        <Link href={job.url}>{say('importAnother')}</Link>
      </>
    ),
  })
}
