import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { languageOf } from '../form/definition/settings.ts'
import { coreMessages } from '../form/messages/english.ts'
import type { Say } from '../form/messages/translate.ts'
import { toHtml } from '../markup/draw.ts'
import { isNavigation } from '../markup/htmx.ts'
import { PlainDocument } from './default-page.tsx'
import { refusal } from './refuse.ts'

export interface Language {
  locale: string
  say: Say
}

/** A refusal for size. It is a page, if a person in a browser will see it. */
export const tooLarge = (c: Context, { locale, say }: Language, reason: string): HTTPException => {
  if (!isNavigation(c)) return refusal(413, reason)
  const title = say('tooLarge', {}, coreMessages.tooLarge)
  const page = (
    <PlainDocument locale={locale} title={say('errorTitle', { title }, coreMessages.errorTitle)}>
      <h1>{title}</h1>
      <p>{say('tooLargeAdvice', {}, coreMessages.tooLargeAdvice)}</p>
      <p lang="en" dir="ltr">
        <small>{reason}</small>
      </p>
    </PlainDocument>
  )
  return refusal(413, reason, toHtml(page))
}

/** Throws `error` on, as `tooLarge` makes it if it is a refusal for size. */
export const explainTooLarge = async (c: Context, error: unknown): Promise<never> => {
  if (!(error instanceof HTTPException && error.status === 413 && isNavigation(c))) throw error
  throw tooLarge(c, await languageOf(c, coreMessages), error.message)
}
