// A post that the author's code has judged may have been a guess, as at a password. A captcha
// allows one guess for each answer.
import type { Context } from 'hono'
import { slot } from '../../utils/slot.ts'
import { type Node, withContainers, withDescendants } from '../definition/plan.ts'
import { problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'

const guesses = slot<Context, true>()

export const noteGuess = (c: Context): void => guesses.set(c, true)

export const hasGuessed = (c: Context): boolean => guesses.get(c) === true

/** The form's captchas, but for any that follows this field and so could not be waited for. */
const gatesFor = (field: FieldState): FieldState[] => {
  const around = withContainers(field.node)
  return withDescendants(around.at(-1) as Node)
    .filter(({ kind, repeated }) => kind.limitsGuesses && !repeated)
    .filter(({ ancestors }) => !ancestors.some((node) => around.includes(node)))
    .map((node) => field.relative(node))
}

/**
 * Runs a check or a rule of the author's that sees a password, and whose verdict falls on `judged`.
 * In a form with a captcha it runs only on a submit that passes, or guesses would be free.
 */
export const judgeGuess = async (
  field: FieldState,
  judged: readonly FieldState[],
  judge: () => Promise<void>,
): Promise<void> => {
  const { run, c } = field
  const gates = gatesFor(field)
  if (gates.length > 0 && run.mode !== 'submit') return
  await Promise.all(gates.map(run.resolve))
  if (gates.some(({ failed }) => failed)) {
    // Unchecked, it must not pass for valid, as it would with a button that skips validation.
    const culprit = judged.find(({ node }) => node.kind.secret) ?? field
    culprit.fail(problem('passwordAgain'))
    return
  }
  await judge()
  if (judged.some(({ failed }) => failed)) noteGuess(c)
}
