// The preview and the result, which account for the same rows before and after.
import type { Child } from 'hono/jsx'
import type { Verdicts } from '../../../files/import/importer.ts'
import type { Table } from '../../../files/read-table.ts'
import { unprotect } from '../../../utils/csv.ts'
import { answersIn, type Mapping } from '../answers.ts'
import type { Job } from '../job.ts'
import { changesSomething, type Failure, failedCsv, type Outcome, outcomeOf } from '../outcome.ts'
import { carried, carriedLimit, type Post, toBase64, type Upload } from '../post.ts'
import { headingOf, Skipped } from './columns.tsx'
import { Link, StepButton, shorten, showStep } from './parts.tsx'

const LISTED_FAILURES = 100
const SAMPLE_ROWS = 5

const Counts = ({ job, counts }: { job: Job; counts: Record<string, number> }) => (
  <ul class="hf-import-counts">
    {Object.entries(counts).map(
      ([code, count]) => count > 0 && <li>{job.say(code, { count })}</li>,
    )}
  </ul>
)

interface LinesProps {
  job: Job
  caption: string
  headings: string[]
  rows: { line: number; cells: Child[] }[]
}

const Lines = ({ job, caption, headings, rows }: LinesProps) =>
  rows.length === 0 ? null : (
    <section class="hf-import-lines" aria-label={caption} tabindex={0}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {[job.say('importLine'), ...headings].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, cells }) => (
            <tr>
              <th scope="row">{line}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )

const Failures = ({ job, failures }: { job: Job; failures: readonly Failure[] }) => {
  const count = failures.length - LISTED_FAILURES
  const rows = failures.slice(0, LISTED_FAILURES).map(({ line, messages }) => ({
    line,
    cells: [messages.map((message) => <div>{shorten(message, 300)}</div>)],
  }))
  return (
    <>
      <Lines
        job={job}
        caption={job.say('importFailures')}
        headings={[job.say('importErrors')]}
        rows={rows}
      />
      {count > 0 && <p>{job.say('importMoreErrors', { count })}</p>}
    </>
  )
}

export const previewPage = (
  job: Job,
  post: Post,
  upload: Upload,
  table: Table,
  { columns }: Mapping,
  verdicts: Verdicts,
) => {
  const { say } = job
  const { added, updated, unchanged, failures } = outcomeOf(verdicts)
  const ignored = columns.flatMap((target, i) => (target ? [] : [headingOf(job, table, i)]))
  const shown = columns.flatMap((target, column) =>
    target && !target.node?.kind.secret ? [{ label: target.label, column }] : [],
  )
  const sample = verdicts.valid
    .filter(changesSomething)
    .slice(0, SAMPLE_ROWS)
    .map(({ line }) => {
      const cells = table.rows[table.lines.indexOf(line)] ?? []
      return { line, cells: shown.map(({ column }) => shorten(unprotect(cells[column] ?? ''))) }
    })
  const counts = {
    importToAdd: added,
    importToUpdate: updated,
    importUnchanged: unchanged,
    importToSkip: failures.length,
  }
  return showStep(job, {
    heading: say('importPreviewOf', { name: upload.name }),
    hidden: [...carried(upload), ...answersIn(post)],
    body: (
      <>
        <p>{say('importNothingSaved')}</p>
        <Counts job={job} counts={counts} />
        {ignored.length > 0 && (
          <p class={job.classes.hint}>{say('importIgnored', { columns: ignored.join(', ') })}</p>
        )}
        <Skipped job={job} table={table} />
        <Failures job={job} failures={failures} />
        <Lines
          job={job}
          caption={say('importSample')}
          headings={shown.map(({ label }) => label)}
          rows={sample}
        />
      </>
    ),
    buttons: (
      <>
        {added + updated > 0 && (
          <StepButton job={job} step="confirm" primary>
            {say('importConfirm', { count: added + updated })}
          </StepButton>
        )}
        {failures.length > 0 && (
          <StepButton job={job} step="failed">
            {say('importDownload')}
          </StepButton>
        )}
        <StepButton job={job} step="columns">
          {say('importChange')}
        </StepButton>
        <Link href={job.back ?? job.url}>{say('importCancel')}</Link>
      </>
    ),
  })
}

/** Judging the rows again would now give other errors, so the page carries the download itself. */
const carriedFailures = (job: Job, table: Table, failures: readonly Failure[]): string => {
  const whole = toBase64(failedCsv(job, table, failures))
  if (whole.length <= carriedLimit(job)) return whole
  const withoutErrors = failures.map(({ line }) => ({ line, messages: [] }))
  return toBase64(failedCsv(job, table, withoutErrors))
}

export const resultPage = (
  job: Job,
  { name }: Upload,
  table: Table,
  { repeated, outcome }: { repeated: boolean; outcome: Outcome | undefined },
) => {
  const { say } = job
  const { added = 0, updated = 0, unchanged = 0, failures = [] } = outcome ?? {}
  const counts = {
    importAdded: added,
    importUpdated: updated,
    importUnchanged: unchanged,
    importFailed: failures.length,
  }
  const download: [string, string][] = [
    ['_name', name],
    ['_failed', carriedFailures(job, table, failures)],
  ]
  return showStep(job, {
    heading: say('importResultOf', { name }),
    hidden: failures.length > 0 ? download : [],
    body: (
      <>
        {outcome && <Counts job={job} counts={counts} />}
        {repeated && <p>{say('importRepeated')}</p>}
        <Failures job={job} failures={failures} />
      </>
    ),
    buttons: (
      <>
        {failures.length > 0 && (
          <StepButton job={job} step="failed" primary>
            {say('importDownload')}
          </StepButton>
        )}
        <Link href={job.back}>{say('importDone')}</Link>
        <Link href={job.url}>{say('importAnother')}</Link>
      </>
    ),
  })
}
