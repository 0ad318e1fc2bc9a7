import type { Child } from 'hono/jsx'
import { wizard as english } from '../form/english/wizard.ts'
import type { Params } from '../form/messages.ts'
import type { FieldState } from '../form/state.ts'
import { markup } from '../widgets/markup.tsx'
import { Buttons, UpdateButton } from './buttons.tsx'
import { fieldsHtml } from './draw.tsx'
import type { Sheet } from './sheet.ts'
import { Answers } from './view.tsx'

/** A page that the person will visit. The review has no title of the author's. */
export interface Stop {
  index: number
  title: string | undefined
  fields: readonly FieldState[]
}

interface Props {
  sheet: Sheet
  stops: readonly Stop[]
  current: number
  /** The labels of the form's own buttons, which end the review. */
  labels: Child[]
}

/** What stands inside a wizard's `<Form>`: progress, one step or the review, and its buttons. */
export const WizardPage = ({ sheet, stops, current, labels }: Props) => {
  const { style, root } = sheet
  const { classes } = style
  const say = (code: keyof typeof english, params?: Params) =>
    style.say(code, params, english[code])
  const titleOf = (stop: Stop | undefined) => stop?.title ?? say('wizardReview')
  const at = stops.findIndex(({ index }) => index === current)
  const reviewing = at === stops.length - 1
  const goTo = (stop: Stop, look: string | undefined, label: Child) => (
    <button type="submit" class={look} name="_action" value={`step:${stop.index}`} formnovalidate>
      {label}
    </button>
  )
  const previous = stops[at - 1]
  const others = [
    previous && goTo(previous, classes.button, say('wizardBack')),
    <UpdateButton style={style} nodes={root.children.map(({ node }) => node)} />,
  ]
  return (
    <>
      <ol data-hf-steps="" aria-label={say('wizardProgress')}>
        {stops.map((stop, i) => (
          <li aria-current={i === at ? 'step' : undefined}>{titleOf(stop)}</li>
        ))}
      </ol>
      <h2 class={classes.title}>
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
      {markup(fieldsHtml(sheet, root.children))}
      {reviewing ? (
        <Buttons style={style} labels={labels}>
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
