import type { Child } from 'hono/jsx'
import { drawn, toHtml } from '../../markup/draw.ts'
import type { Budget } from '../../utils/budget.ts'

/** A widget's content, or the refusal if its links have spent the budget by the time that it is drawn. */
export const WithinBudget = ({ budget, children }: { budget: Budget; children: Child }) =>
  Promise.resolve(drawn(() => toHtml(children))).then((html) => {
    budget.check()
    return html
  })
