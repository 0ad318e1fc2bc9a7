import type { Env, Hono } from 'hono'
import type { WithMembers } from '../form/definition/data.ts'
import type { DataMode, ModeOf, OptionNames } from '../form/definition/edit-data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import { hasUpload } from '../form/definition/plan.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { textAt } from '../form/resolver/input.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { rerun } from '../form/resolver/run.ts'
import { loadForDrawing } from '../form/resolver/walk.ts'
import { bind } from '../partials/bound-form.ts'
import type { RenderContext } from '../partials/context.ts'
import { mountForm, type RouteOptions, showPage, type UntypedOptions } from '../routes/mount.ts'
import { submit } from '../routes/submit.ts'
import { carried } from './carry.tsx'
import { stepTitle, WizardPage } from './page.tsx'
import {
  fieldsOn,
  firstUnanswered,
  openPages,
  type Pages,
  paginate,
  type Step,
  validatePage,
} from './steps.ts'

export interface WizardOptions<F extends Fields, E extends Env = Env, Mode extends DataMode = 'new'>
  extends RouteOptions<F, E, Mode> {
  /** A step with no field to show is skipped. Fields in no step are asked on the review page. */
  steps: readonly Step<keyof WithMembers<F> & string>[]
}

const checkStore = ({ root, renderer }: RenderContext, pages: Pages): void => {
  const file = fieldsOn(root, pages.slice(0, -1).flat()).find(({ node }) => hasUpload(node))
  if (file && !(renderer.settings.store && renderer.settings.secret)) {
    throw new Error(
      `Wizard "${renderer.form.id}": the file in "${file.name}" needs a store and a secret to outlast its step. Without them, leave it out of the steps`,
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
export const wizardRoutes = <
  F extends Fields,
  E extends Env = Env,
  Given extends PropertyKey = never,
  Mode extends DataMode = ModeOf<Given>,
>(
  form: FormDefinition<F>,
  { steps, ...rest }: WizardOptions<NoInfer<F>, E, Mode> & OptionNames<Given>,
): Hono<E> => {
  const options = rest as UntypedOptions
  const pages = paginate(form, steps)
  const review = pages.length - 1
  const pageAt = (text: string | undefined) => (text && pages[Number(text)] ? Number(text) : review)

  return mountForm<F, E>(form, options, async (context, { mode, input, button }, post) => {
    checkStore(context, pages)
    let { root } = context
    const asked = /^step:(\d+)$/.exec(textAt(input, '_action') ?? '')?.[1]
    let wanted = mode === 'show' ? 0 : pageAt(asked ?? textAt(input, '_step'))
    // Set by Change on the review page, and kept until the person is back there or presses Back.
    const isChanging = asked
      ? pageAt(textAt(input, '_step')) === review
      : textAt(input, '_changing') !== undefined
    if (mode === 'submit' && wanted === review) {
      const result = await submit(context, options, button, post)
      if (result.response) return result.response
      root = result.root
      const failed = pages.findIndex((page) => fieldsOn(root, page).some((field) => field.failed))
      if (failed >= 0) wanted = failed
    } else if (mode === 'submit') {
      await validatePage(root, pages, wanted)
      if (!root.failed)
        wanted = isChanging ? await firstUnanswered(root, pages, wanted + 1) : wanted + 1
    }

    const whole = root.run.drawOnly ? root : rerun(root, { mode: 'update' })
    const shown = mode === 'submit' && root.failed ? root : whole
    await resolve(whole)
    const indexes = openPages(whole, pages)
    const current = indexes.find((index) => index >= wanted) as number
    const elsewhere = fieldsOn(whole, pages.toSpliced(current, 1).flat())
    shown.children = fieldsOn(shown, pages[current])
    const [titles] = await Promise.all([
      Promise.all(steps.map(({ title }) => resolveText(title, root.run))),
      loadForDrawing(elsewhere, true),
    ])
    const stops = indexes.map((index) => ({
      index,
      title: titles[index],
      fields: fieldsOn(whole, pages[index]),
    }))
    const page: RenderContext = {
      ...context,
      root: shown,
      step: stepTitle(context.renderer, stops, current),
      hiddenInputs: [
        <input type="hidden" name="_step" value={current} />,
        isChanging && current !== review && <input type="hidden" name="_changing" value="" />,
        elsewhere.map((field) => carried(context, field)),
      ],
      layout: (labels) => (
        <WizardPage context={page} stops={stops} current={current} labels={labels} />
      ),
    }
    return showPage(await bind(page), options)
  })
}
