import type { Child } from 'hono/jsx'
import type { Params } from '../form/messages/translate.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { drawn } from '../markup/draw.ts'
import { isHtmx } from '../markup/htmx.ts'
import { Buttons } from '../partials/buttons.tsx'
import type { RenderContext } from '../partials/context.ts'
import { fieldsHtml } from '../partials/field.tsx'
import { Answers } from '../partials/form-view.tsx'
import type { Renderer } from '../partials/renderer.ts'
import { UpdateButton } from '../partials/update.tsx'
import { wizardMessages } from './messages.ts'

/** A page that the person will visit. The review has no title of the author's. */
export interface VisibleStep {
  index: number
  title: string | undefined
  fields: readonly FieldState[]
}

interface Props {
  context: RenderContext
  stops: readonly VisibleStep[]
  current: number
  /** The labels of the form's own buttons, which end the review. */
  labels: Child[]
}

const wording = (renderer: Renderer) => {
  const say = (code: keyof typeof wizardMessages, params?: Params) =>
    renderer.say(code, params, wizardMessages[code])
  return { say, titleOf: (stop: VisibleStep | undefined) => stop?.title ?? say('wizardReview') }
}

/** "Step 2 of 4: Delivery". */
export const stepTitle = (renderer: Renderer, stops: Props['stops'], current: number): string => {
  const { say, titleOf } = wording(renderer)
  const at = stops.findIndex(({ index }) => index === current)
  return `${say('wizardStep', { step: at + 1, steps: stops.length })}: ${titleOf(stops[at])}`
}

/** What stands inside a wizard's `<Form>`: progress, one step or the review, and its buttons. */
export const WizardPage = ({ context, stops, current, labels }: Props) => {
  const { renderer, root } = context
  const { classes } = renderer
  const { say, titleOf } = wording(renderer)
  const at = stops.findIndex(({ index }) => index === current)
  const reviewing = at === stops.length - 1
  const goTo = (stop: VisibleStep, look: string | undefined, label: Child) => (
    <button type="submit" class={look} name="_action" value={`step:${stop.index}`} formnovalidate>
      {label}
    </button>
  )
  // No page loads, so only the focus tells of the new step. After an error the summary takes it.
  const isSwappedIn = isHtmx(root.c) && (root.run.drawOnly || !root.failed)
  const previous = stops[at - 1]
  const others = [
    previous && goTo(previous, classes.button, say('wizardBack')),
    <UpdateButton renderer={renderer} nodes={root.children.map(({ node }) => node)} />,
  ]
  return (
    <>
      <ol data-hf-steps="" aria-label={say('wizardProgress')}>
        {stops.map((stop, i) => (
          <li aria-current={i === at ? 'step' : undefined}>{titleOf(stop)}</li>
        ))}
      </ol>
      <h2 class={classes.title} {...(isSwappedIn && { tabindex: -1, autofocus: true })}>
        <span data-hf-unseen="">{say('wizardStep', { step: at + 1, steps: stops.length })}: </span>
        {titleOf(stops[at])}
      </h2>
      {reviewing &&
        stops.slice(0, -1).map((stop) => (
          <section data-hf-review="">
            <h3>{stop.title}</h3>
            {goTo(stop, classes.rowButton, [
              say('wizardChange'),
              <span data-hf-unseen="">: {stop.title}</span>,
            ])}
            <Answers fields={stop.fields} class={classes.view} />
          </section>
        ))}
      {drawn(() => fieldsHtml(context, root.children))}
      {reviewing ? (
        <Buttons renderer={renderer} labels={labels}>
          {others}
        </Buttons>
      ) : (
        <div class={classes.buttons} data-hf-buttons="">
          <button type="submit" class={classes.primaryButton}>
            {say('wizardNext')}
          </button>
          {others}
        </div>
      )}
    </>
  )
}
