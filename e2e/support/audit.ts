import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { AxeBuilder } from '@axe-core/playwright'
import type { Browser, Frame, Page } from '@playwright/test'
import { HtmlValidate } from 'html-validate'

const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] })

export const markupProblems = async (html: string): Promise<string[]> => {
  const { results } = await validator.validateString(html)
  return results
    .flatMap(({ messages }) => messages)
    .map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`)
}

const axeSource = readFileSync(
  createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js'),
  'utf8',
)

const loadAxe = async (frame: Frame) => {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axeSource)
}

export const accessibilityProblems = async (page: Page): Promise<string[]> => {
  // Left to itself, the builder would send the unminified source twice for each audit.
  await Promise.all(page.frames().map(loadAxe))
  const { violations } = await new AxeBuilder({ page, axeSource: '/* Already loaded. */' })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    // Checking each token of an example's source is slow, and the file viewer's tests cover them.
    .exclude('#gallery-source code')
    .analyze()
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  )
}

/** Kept until the browser closes, since a new page has to compile axe again. */
let pageWithScripts: Page | undefined

/**
 * axe cannot run with scripts off. So it gets a copy of the page in a context that has them, at
 * the same URL and size, under a policy that stops the page's own scripts.
 */
export const accessibilityProblemsWithoutScripts = async (page: Page): Promise<string[]> => {
  if (!pageWithScripts || pageWithScripts.isClosed()) {
    const browser = page.context().browser() as Browser
    pageWithScripts = await browser.newPage({ javaScriptEnabled: true })
  }
  const copy = pageWithScripts
  const { dark, width, height } = await page.evaluate(() => ({
    dark: matchMedia('(prefers-color-scheme: dark)').matches,
    width: innerWidth,
    height: innerHeight,
  }))
  await copy.setViewportSize({ width, height })
  await copy.emulateMedia({ colorScheme: dark ? 'dark' : 'light' })

  const body = await page.content()
  const headers = { 'Content-Security-Policy': "script-src 'none'" }
  const contentType = 'text/html; charset=utf-8'
  // Otherwise an address that differs only in its fragment would keep the last copy.
  await copy.goto('about:blank')
  await copy.route('**', (route) => route.fulfill({ body, headers, contentType }), { times: 1 })
  await copy.goto(page.url())
  return accessibilityProblems(copy)
}
