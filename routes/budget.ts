// The one budget that all the forms and widgets of a request draw on.

import type { Context } from 'hono'
import { appSettings } from '../form/definition/settings.ts'
import { Budget } from '../utils/budget.ts'
import { checkedLimit } from '../utils/limit.ts'
import { slot } from '../utils/slot.ts'
import { type Language, tooLarge } from './too-large.tsx'

/** A page is in memory twice, in parts and whole, at up to two bytes a character. A Worker has 128 MB. */
const DEFAULT_MARKUP = 24_000_000

const budgets = slot<Context, Budget>()

/** The request's budget. The first form or widget to ask sets its limit, and a later one can raise it. */
export const budgetFor = (
  c: Context,
  language: Language,
  limit = appSettings(c).limits?.markup,
): Budget => {
  let budget = budgets.get(c)
  if (!budget) {
    budget = new Budget(limit ?? DEFAULT_MARKUP, (most) => {
      const reason = `The reply needs more than the limit of ${most} characters (limits.markup).`
      return tooLarge(c, language, reason)
    })
    budgets.set(c, budget)
  }
  if (limit !== undefined) {
    budget.limit = Math.max(budget.limit, checkedLimit('limits.markup', limit))
  }
  return budget
}
