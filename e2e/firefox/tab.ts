import { expect } from '@playwright/test'
import type { Page } from 'puppeteer-core'
import { untilIdle } from '../support/idle.ts'

export type Tab = ReturnType<typeof tabOf>

const labelled = (label: string) => `(//*[@id=//label[starts-with(., "${label}")]/@for])[last()]`
const place = () => `${performance.timeOrigin} ${location.href}`

/** What the flows do to a page. A control is the last one whose label starts with the text. */
export const tabOf = (page: Page, origin: string) => {
  const idle = () => page.evaluate(untilIdle)
  const find = (xpath: string) => page.locator(`::-p-xpath(${xpath})`).waitHandle()
  const control = (label: string) => find(labelled(label))

  const click = async (text: string) => {
    const reachable = '*[self::a or self::button][not(@hidden or @tabindex="-1")]'
    await (await find(`//main//${reachable}[normalize-space()="${text}"]`)).click()
  }

  return {
    page,
    idle,
    control,
    click,

    open: async (path: string) => {
      await page.goto(origin + path)
      await idle()
    },

    /** Clicks a link or button that loads another page. */
    follow: async (text: string) => {
      await Promise.all([page.waitForNavigation(), click(text)])
      await idle()
    },

    /** Back is -1, Forward is 1, and 0 reloads. Firefox restores the controls after each. */
    go: async (steps: number) => {
      const before = await page.evaluate(place)
      await page.evaluate((steps) => history.go(steps), steps)
      await expect.poll(() => page.evaluate(place).catch(() => before)).not.toBe(before)
      await idle()
    },

    type: async (label: string, text: string) => (await control(label)).type(text),

    choose: async (label: string, text: string) => {
      const option = await find(`${labelled(label)}//option[.="${text}"]`)
      const value = await option.evaluate((it) => (it as HTMLOptionElement).value)
      await (await control(label)).select(value)
      await idle()
    },

    shown: async (label: string) =>
      (await control(label)).evaluate((it) =>
        it instanceof HTMLSelectElement
          ? it.selectedOptions[0]?.text
          : (it as HTMLInputElement).value,
      ),

    text: (selector = '[aria-label="Live example"]') =>
      // biome-ignore lint/performance/useDomNodeTextContent: hidden text must not count
      page.$eval(selector, (it) => (it as HTMLElement).innerText),
  }
}
