import { AxeBuilder } from '@axe-core/playwright'
import type { Browser, Page } from '@playwright/test'
import { HtmlValidate } from 'html-validate'

const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] })

export const markupProblems = async (html: string): Promise<string[]> => {
  const { results } = await validator.validateString(html)
  return results
    .flatMap(({ messages }) => messages)
    .map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`)
}

export const accessibilityProblems = async (page: Page): Promise<string[]> => {
  // Checking each token of an example's source is slow, and the file viewer's tests cover them.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const { violations } = await axe.exclude('#gallery-source code').analyze()
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  )
}

/**
 * axe cannot run with scripts off. So it gets a copy of the page in a context that has them, at
 * the same URL and size, under a policy that stops the page's own scripts.
 */
export const accessibilityProblemsWithoutScripts = async (page: Page): Promise<string[]> => {
  const dark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)
  const context = await (page.context().browser() as Browser).newContext({
    javaScriptEnabled: true,
    viewport: page.viewportSize(),
    colorScheme: dark ? 'dark' : 'light',
  })
  try {
    const copy = await context.newPage()
    const body = await page.content()
    const headers = { 'Content-Security-Policy': "script-src 'none'" }
    const contentType = 'text/html; charset=utf-8'
    await copy.route('**', (route) => route.fulfill({ body, headers, contentType }), { times: 1 })
    await copy.goto(page.url())
    return await accessibilityProblems(copy)
  } finally {
    await context.close()
  }
}
