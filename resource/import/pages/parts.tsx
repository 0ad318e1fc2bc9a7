// What the steps' pages have in common.
import type { Child } from 'hono/jsx'
import { resolveText } from '../../../form/resolver/initialise.ts'
import { hiddenInputs, idList } from '../../../markup/html.tsx'
import { scope } from '../../../markup/htmx.ts'
import { revealOrigin } from '../../../markup/reveal-origin.ts'
import { PlainDocument } from '../../../routes/default-page.tsx'
import { privately } from '../../../routes/private-page.ts'
import { needResponse } from '../../../routes/reply.ts'
import type { Complaint } from '../answers.ts'
import type { Job } from '../job.ts'

export const idOf = (name: string) => `import-${name}`

export const shorten = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text

const Summary = ({ job, complaints }: { job: Job; complaints: readonly Complaint[] }) => (
  <div class={job.classes.summary} role="alert" tabindex={-1} autofocus>
    <h2 class={job.classes.summaryTitle}>{job.say('problemTitle')}</h2>
    <ul>
      {complaints.map(({ name, message }) => (
        <li>{name ? <a href={`#${idOf(name)}`}>{message}</a> : message}</li>
      ))}
    </ul>
  </div>
)

interface Step {
  heading?: string
  complaints?: readonly Complaint[]
  hidden?: readonly (readonly [string, string])[]
  body: Child
  buttons: Child
}

/** One step as a form, in the host's layout. */
export const showStep = async (job: Job, step: Step): Promise<Response> => {
  const { c, options, classes, say } = job
  const { heading, complaints = [], hidden = [], body, buttons } = step
  const title = await resolveText(options.title ?? say('importTitle'), job)
  const content = (
    // A host's hx-boost would swap a download into the page.
    <form
      method="post"
      action={job.url}
      enctype="multipart/form-data"
      class={classes.form}
      data-hf-import=""
      {...scope}
    >
      {revealOrigin(c)}
      {hiddenInputs([...Object.entries(job.tokens), ...hidden])}
      {complaints.length > 0 && <Summary job={job} complaints={complaints} />}
      {heading && <h2 class={classes.title}>{heading}</h2>}
      {body}
      <div class={classes.buttons} data-hf-buttons="">
        {buttons}
      </div>
    </form>
  )
  if (complaints.length > 0) c.status(422)
  const page = options.page
    ? needResponse(await options.page({ title, content }, c), 'page')
    : await c.html(
        <PlainDocument locale={job.locale} title={title}>
          <h1>{title}</h1>
          {content}
        </PlainDocument>,
      )
  return privately(page)
}

interface ButtonProps {
  job: Job
  step: string
  primary?: boolean
  children: Child
}

export const StepButton = ({ job: { classes }, step, primary, children }: ButtonProps) => (
  <button
    type="submit"
    name="_step"
    value={step}
    class={primary ? classes.primaryButton : classes.button}
  >
    {children}
  </button>
)

export const Link = ({ href, children }: { href: string | undefined; children: Child }) =>
  href === undefined ? null : (
    <a class="hf-link" href={href}>
      {children}
    </a>
  )

interface LabelledProps {
  job: Job
  name: string
  label: string
  hint?: Child
  complaints: readonly Complaint[]
  control(attrs: Record<string, string | undefined>): Child
}

export const Labelled = ({ job, name, label, hint, complaints, control }: LabelledProps) => {
  const { classes } = job
  const id = idOf(name)
  const error = complaints.find((complaint) => complaint.name === name)?.message
  const described = idList(hint && `${id}-hint`, error && `${id}-error`)
  return (
    <div class={`${classes.field ?? ''} hf-import-field`}>
      <label class={classes.label} for={id}>
        {label}
      </label>
      {hint && (
        <div class={classes.hint} id={`${id}-hint`}>
          {hint}
        </div>
      )}
      {control({
        id,
        name,
        'aria-describedby': described || undefined,
        'aria-invalid': error && 'true',
      })}
      {error && (
        <div class={classes.error} id={`${id}-error`}>
          {error}
        </div>
      )}
    </div>
  )
}

export type Choices = readonly (readonly [value: string, label: string])[]

type MenuProps = Omit<LabelledProps, 'control'> & { choices: Choices; chosen: string | undefined }

export const Menu = ({ choices, chosen, ...field }: MenuProps) => (
  <Labelled
    {...field}
    control={(attrs) => (
      <select {...attrs} class={field.job.classes.select}>
        {choices.map(([value, label]) => (
          <option value={value} selected={value === chosen}>
            {label}
          </option>
        ))}
      </select>
    )}
  />
)
