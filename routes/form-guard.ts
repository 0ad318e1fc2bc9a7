// Asks a form's `page` whether it would show the form, and some of its fields, to this visitor.
import type { Node } from '../form/definition/plan.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { rerun } from '../form/resolver/run.ts'
import { type BoundForm, bind } from '../partials/bound-form.ts'
import type { RenderContext } from '../partials/context.ts'
import { markedNames, newDryRun } from '../partials/dry-run.ts'
import { controlNames, drawsAll, hasOwnForm } from './drawn-fields.ts'
import { CURRENT } from './load-form.ts'
import type { UntypedOptions } from './mount.ts'
import { asPageRequest, pageRefusal } from './page-guard.ts'
import { needResponse } from './reply.ts'

interface Question {
  page: NonNullable<UntypedOptions['page']>
  /** Its root is the form that the page gets. */
  context: RenderContext
  /** The field of a fragment, or those that a submit changes. */
  fields: readonly Node[]
  isSubmit: boolean
  /** The properties of the form that the page has read so far. */
  read: Set<string | symbol>
}

const watched = (form: BoundForm, read: Question['read']): BoundForm =>
  new Proxy(form, {
    get(target, name) {
      read.add(name)
      return Reflect.get(target, name)
    },
  })

const readsFields = ({ read }: Question) => read.has('field') || read.has('fields')

const readsState = (question: Question) =>
  readsFields(question) || ['errors', 'data', 'values'].some((name) => question.read.has(name))

/** The statuses of a page that does its job, which may be to report errors. */
const isServed = ({ ok, status }: Response): boolean => ok || status === 400 || status === 422

const isHtml = ({ headers }: Response) => /html/i.test(headers.get('Content-Type') ?? '')

const ask = async (question: Question, submitted: boolean): Promise<Response | undefined> => {
  const { page, context, fields, isSubmit, read } = question
  const { c } = context.root
  const dryRun = newDryRun(context.renderer.form)
  const form = watched(Object.assign(await bind({ ...context, dryRun }), { submitted }), read)

  const admits = (text: string, reply: Response) => {
    // A reply in JSON has no controls, and it is enough that it reports on the form.
    if (!isHtml(reply) && isServed(reply) && readsState(question)) return true
    const hasForm =
      text.includes(dryRun.marker) || (isSubmit && isServed(reply) && hasOwnForm(context, text))
    if (!hasForm) return false
    const marked = markedNames(text, dryRun)
    // A control that is written by hand can be sent, but asks for no fragment.
    return (
      drawsAll(context, marked, fields) ||
      (isSubmit && drawsAll(context, [...marked, ...controlNames(context, text)], fields))
    )
  }
  c.set(CURRENT, form)
  try {
    return await pageRefusal(
      c,
      dryRun,
      async () => needResponse(await page(form, c), 'page'),
      admits,
    )
  } finally {
    c.set(CURRENT, undefined)
  }
}

/** The page first gets the form unresolved, which calls no loader. If it reads a field it is asked again. */
const askLazily = async (question: Question, submitted: boolean) => {
  const { root } = question.context
  const wasResolved = root.stages.resolve !== 'due'
  const [answer] = await Promise.allSettled([ask(question, submitted)])
  if (!wasResolved && readsFields(question)) {
    await resolve(root)
    return ask(question, submitted)
  }
  if (answer.status === 'rejected') throw answer.reason
  return answer.value
}

/** What `page` answers if it turns this visitor away from the form, or leaves out one of `fields`. */
export const formRefusal = async (
  context: RenderContext,
  { page }: UntypedOptions,
  fields: readonly Node[],
): Promise<Response | undefined> => {
  if (!page) return undefined
  const { c, run } = context.root
  const isSubmit = run.mode === 'submit'
  // A layout may follow what was typed, so a submit's page is the one that an Update would give.
  const root = isSubmit
    ? rerun(context.root, { mode: 'update', isChecked: true })
    : rerun(context.root, { mode: 'show', input: undefined, partial: false })
  const question = {
    page,
    context: { ...context, root },
    fields,
    isSubmit,
    read: new Set<string>(),
  }

  const [asPage] = await Promise.allSettled([asPageRequest(c, () => askLazily(question, false))])
  if (asPage.status === 'fulfilled' && !asPage.value) return undefined
  // Some pages have the form only for htmx, or only after a submit.
  const [asSent] = await Promise.allSettled([askLazily(question, isSubmit)])
  if (asSent.status === 'fulfilled') return asSent.value
  if (asPage.status === 'fulfilled') return asPage.value
  throw asPage.reason
}
