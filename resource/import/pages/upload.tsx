import type { Job } from '../job.ts'
import { Labelled, Link, StepButton, showStep } from './parts.tsx'

export const uploadPage = (job: Job, error?: string): Promise<Response> => {
  const { say, classes, importer } = job
  const complaints = error ? [{ name: 'file', message: error }] : []
  const columns = importer.targets.map(({ label }) => label).join(', ')
  return showStep(job, {
    complaints,
    body: (
      <>
        <Labelled
          job={job}
          name="file"
          label={say('importFile')}
          hint={say('importLimits', { rows: job.maxRows, size: job.maxSize / 1_000_000 })}
          complaints={complaints}
          control={(attrs) => (
            <input {...attrs} type="file" class={classes.file} accept=".csv,.tsv,.txt,text/csv" />
          )}
        />
        <p>{say('importHeadings', { columns })}</p>
      </>
    ),
    buttons: (
      <>
        <StepButton job={job} step="columns" primary>
          {say('importContinue')}
        </StepButton>
        <Link href={job.back}>{say('importCancel')}</Link>
      </>
    ),
  })
}
