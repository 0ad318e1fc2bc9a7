// The two things that a visitor can switch. Each is set by a link and kept in a cookie.
import type { Context, MiddlewareHandler } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { languageDetector } from 'hono/language'
import { catalogues } from 'hono-htmx-forms/locales'
import type { AppEnv } from '../env.ts'

export const languages = Object.keys(catalogues)

export const languageSwitch = languageDetector({
  supportedLanguages: languages,
  // Not Accept-Language: the examples' own words are English, so the mix is the visitor's choice.
  order: ['querystring', 'cookie'],
  cookieOptions: { secure: false, sameSite: 'Lax' },
})

export const scriptsSwitch: MiddlewareHandler<AppEnv> = (c, next) => {
  const asked = c.req.query('scripts')
  if (asked === 'on' || asked === 'off') {
    setCookie(c, 'scripts', asked, { httpOnly: true, sameSite: 'Lax' })
  }
  c.set('scripts', (asked ?? getCookie(c, 'scripts')) !== 'off')
  return next()
}

/** This page with one preference changed. Names that start with `_` address fragments. */
export const switchTo = (name: 'lang' | 'scripts', value: string, c: Context): string => {
  const { searchParams } = new URL(c.req.url)
  const kept = [...searchParams].filter(([key]) => !/^(_|lang$|scripts$)/.test(key))
  return `?${new URLSearchParams([...kept, [name, value]])}`
}
