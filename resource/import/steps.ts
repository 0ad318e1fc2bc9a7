// Decides which step a request gets. Each one reads the file afresh, and only the last writes.
import type { Context } from 'hono'
import { FileError } from '../../files/error.ts'
import type { Table } from '../../files/read-table.ts'
import type { FormDefinition } from '../../form/definition/form.ts'
import { csvHeaders } from '../../utils/csv.ts'
import { keepAlive } from '../../utils/keep-alive.ts'
import { mappingIn, readingIn } from './answers.ts'
import { type Job, jobFor } from './job.ts'
import type { ImportOptions } from './options.ts'
import { failedCsv, outcomeOf, saveRows } from './outcome.ts'
import { columnsPage, unreadablePage } from './pages/columns.tsx'
import { previewPage, resultPage } from './pages/report.tsx'
import { uploadPage } from './pages/upload.tsx'
import { fromBase64, type Post, readPost, textIn, type Upload, uploadIn } from './post.ts'
import type { Receipts } from './receipts.ts'
import { withoutTotals } from './totals.ts'

/** Each column gets a menu of every field. */
const MAX_COLUMNS = 500

const download = ({ c, say }: Job, name: string, csv: Uint8Array<ArrayBuffer>) =>
  c.body(csv, 200, csvHeaders(say('importFailedName', { name: name.replace(/\.\w+$/, '') })))

const tableIn = (job: Job, post: Post, upload: Upload): Table | FileError => {
  const { reader, maxRows, maxSize } = job
  try {
    const table = reader.readTable(upload.bytes, { ...readingIn(job, post), maxRows, maxSize })
    return table.header.length > MAX_COLUMNS ? new FileError('csvTooWide') : withoutTotals(table)
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}

export const respond = async (
  form: FormDefinition,
  options: ImportOptions,
  receipts: Receipts,
  c: Context,
): Promise<Response> => {
  const job = await jobFor(form, options, c)
  if (c.req.method !== 'POST') return uploadPage(job)
  const post = await readPost(job)
  if (post.has('_failed')) {
    return download(job, textIn(post, '_name'), fromBase64(job, textIn(post, '_failed')))
  }
  const upload = await uploadIn(job, post)
  if (!upload) return uploadPage(job, job.say('importNoFile'))
  const table = tableIn(job, post, upload)
  if (table instanceof FileError) return unreadablePage(job, post, upload, table)
  if (table.rows.length === 0) return uploadPage(job, job.say('importNoRows'))

  const step = textIn(post, '_step')
  const mapping = mappingIn(job, post, table)
  const isSettled = !mapping.isGuess && mapping.complaints.length === 0
  if (!isSettled || step === 'columns') return columnsPage(job, post, upload, table, mapping)

  const verdicts = await job.importer.judge(table, mapping.columns, mapping)
  if (step === 'failed') {
    return download(job, upload.name, failedCsv(job, table, outcomeOf(verdicts).failures))
  }
  if (step !== 'confirm') return previewPage(job, post, upload, table, mapping, verdicts)

  const receipt = receipts.once(upload.ticket, job.importer.blank, () => saveRows(job, verdicts))
  // A second click drops the first request, which must not stop half way.
  keepAlive(c, receipt)
  return resultPage(job, upload, table, await receipt)
}
