import { numberMessages } from '../fields/number/messages.ts'
import { rowMessages } from '../fields/rows/messages.ts'
import { editMessages } from '../form/messages/edits.ts'
import { type Params, type Problem, problem } from '../form/messages/translate.ts'
import { sqlMessages } from './messages.ts'

const english = { ...sqlMessages, ...editMessages, ...rowMessages, ...numberMessages }

export const because = (code: keyof typeof english, params: Params = {}): Problem =>
  problem(code, params, english[code])

/** Problems by field name. */
export type Problems = Record<string, Problem>

/** Ends a save, and undoes whatever it has written. */
export class Refused extends Error {
  readonly problems: Problems

  constructor(problems: Problems) {
    super('The save was refused')
    this.problems = problems
  }
}

export const editConflict = (): Refused => new Refused({ _form: because('editConflict') })
