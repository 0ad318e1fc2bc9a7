import type { Context } from 'hono'
import { RequestContext } from 'hono/jsx-renderer'
import { HtmlEscapedCallbackPhase, resolveCallback } from 'hono/utils/html'
import { drawn } from '../markup/draw.ts'
import { element } from '../markup/html.tsx'

/**
 * Draws part of a page by itself. An author's JSX in it still finds `useRequestContext()`,
 * and is awaited whole, so a `<Suspense>` never shows its fallback.
 */
export const drawFragment = async (c: Context, draw: () => string): Promise<string> => {
  const Part = () => drawn(draw)
  // A promise keeps Hono from finishing the markup before its callbacks have run.
  const whole = (
    <RequestContext.Provider value={c}>
      {element([<Part />, Promise.resolve('')])}
    </RequestContext.Provider>
  )
  return `${await resolveCallback(whole, HtmlEscapedCallbackPhase.Stringify, false, {})}`
}
