import type { Env, Hono } from 'hono'
import type { FormDefinition } from '../form/define.ts'
import type { Fields } from '../form/field.ts'
import { textAt } from '../form/input.ts'
import { speak } from '../form/open.ts'
import { hasUpload } from '../form/plan.ts'
import { settle } from '../form/resolve.ts'
import { FieldState } from '../form/state.ts'
import { fieldsOn, judgePage, openPages, type Pages, paginate, type Step } from '../form/steps.ts'
import { prepare } from '../form/tree.ts'
import { bind } from '../partials/bound.ts'
import { carried } from '../partials/carry.tsx'
import type { Sheet } from '../partials/sheet.ts'
import { WizardPage } from '../partials/wizard.tsx'
import { mountForm, type RouteOptions, showPage, submit } from './handler.ts'

export interface WizardOptions<F extends Fields, E extends Env = Env> extends RouteOptions<F, E> {
  /** A step with no field to show is skipped. Fields in no step are asked on the review page. */
  steps: readonly Step<keyof F & string>[]
}

/** The same request, resolved in order to be drawn. It shares the first run's loader calls. */
const redraw = ({ node, run, input, initial }: FieldState): FieldState =>
  Object.assign(
    new FieldState(node, { ...run, mode: 'update', lenient: true }, '', undefined, input),
    { initial },
  )

const checkStore = ({ root, style }: Sheet, pages: Pages): void => {
  const file = fieldsOn(root, pages.slice(0, -1).flat()).find(({ node }) => hasUpload(node))
  if (file && !(style.settings.store && style.settings.secret)) {
    throw new Error(
      `Wizard "${style.form.id}": the file in "${file.name}" needs a store and a secret to outlast its step. Without them, leave it out of the steps`,
    )
  }
}

/**
 * The routes of a form that is filled in over several steps and then reviewed. What has been
 * entered travels with each page, so the server keeps no session.
 *
 * @example
 * app.route('/apply', wizardRoutes(application, {
 *   steps: [
 *     { title: 'About you', fields: ['name', 'email'] },
 *     { title: 'Address', fields: ['address'] },
 *   ],
 *   onSubmit: (data, c) => c.redirect('/thanks', 303),
 * }))
 */
export const wizardRoutes = <F extends Fields, E extends Env = Env>(
  form: FormDefinition<F>,
  { steps, ...rest }: WizardOptions<NoInfer<F>, E>,
): Hono<E> => {
  const options = rest as RouteOptions<F, E>
  const pages = paginate(form, steps)
  const review = pages.length - 1
  const pageAt = (text: string | undefined) => (text && pages[Number(text)] ? Number(text) : review)

  return mountForm<F, E>(form, options, async (sheet, { mode, input, button }) => {
    checkStore(sheet, pages)
    const { root } = sheet
    const asked = /^step:(\d+)$/.exec(textAt(input, '_action') ?? '')?.[1]
    let wanted = mode === 'show' ? 0 : pageAt(asked ?? textAt(input, '_step'))
    if (mode === 'submit' && wanted === review) {
      const response = await submit<F, E>(sheet, options, button)
      if (response) return response
      const failed = pages.findIndex((page) => fieldsOn(root, page).some((field) => field.failed))
      if (failed >= 0) wanted = failed
    } else if (mode === 'submit') {
      await judgePage(root, pages, wanted)
      if (!root.failed) wanted++
    }

    const whole = root.run.lenient ? root : redraw(root)
    const shown = mode === 'submit' && root.failed ? root : whole
    await settle(whole)
    const indexes = openPages(whole, pages)
    const current = indexes.find((index) => index >= wanted) as number
    const elsewhere = fieldsOn(whole, pages.toSpliced(current, 1).flat())
    shown.children = fieldsOn(shown, pages[current])
    const [titles] = await Promise.all([
      Promise.all(steps.map(({ title }) => speak(title, root.run))),
      prepare(elsewhere, true),
    ])
    const stops = indexes.map((index) => ({
      index,
      title: titles[index],
      fields: fieldsOn(whole, pages[index]),
    }))
    const page: Sheet = {
      ...sheet,
      root: shown,
      kept: [
        <input type="hidden" name="_step" value={current} />,
        elsewhere.map((field) => carried(sheet, field)),
      ],
      layout: (labels) => (
        <WizardPage sheet={page} stops={stops} current={current} labels={labels} />
      ),
    }
    return showPage<F, E>(await bind(page), options)
  })
}
