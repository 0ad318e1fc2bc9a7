import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { languageOf } from '../form/definition/settings.ts'
import { coreMessages } from '../form/messages/english.ts'
import { toHtml } from '../markup/draw.ts'
import { isNavigation } from '../markup/htmx.ts'
import { PlainDocument } from './default-page.tsx'

/** Throws `error` on. A refusal for size becomes a page, if a person in a browser will see it. */
export const explainTooLarge = async (c: Context, error: unknown): Promise<never> => {
  if (!(error instanceof HTTPException && error.status === 413 && isNavigation(c))) throw error
  const { locale, say } = await languageOf(c, coreMessages)
  const page = (
    <PlainDocument locale={locale} title={say('errorTitle', { title: say('tooLarge') })}>
      <h1>{say('tooLarge')}</h1>
      <p>{say('tooLargeAdvice')}</p>
    </PlainDocument>
  )
  const headers = new Headers(error.res?.headers)
  headers.set('Content-Type', 'text/html; charset=UTF-8')
  const res = new Response(toHtml(page), { status: 413, headers })
  throw new HTTPException(413, { message: error.message, res })
}
