import { expect } from '@playwright/test'
import { untilIdle } from '../support/idle.ts'
import type { Driver, Key } from './drivers/driver.ts'
import { controls, visibleText } from './in-page.ts'
import type { SlowServer } from './slow-server.ts'

const MAX_TAB_STOPS = 60

export type Tab = ReturnType<typeof tabOf>

/** What a person does with a keyboard. A name means the last control that has it. */
export const tabOf = (driver: Driver, server: SlowServer) => {
  const read = async <A extends unknown[], R>(inPage: (...args: A) => R, ...args: A) =>
    (await driver.evaluate(`(${inPage})(...${JSON.stringify(args)})`)) as Awaited<R>

  const press = (...keys: Key[]) => driver.press(keys)
  const type = (text: string) => driver.press([...text])
  const idle = () => read(untilIdle)

  const control = async (name: string) => {
    const all = await read(controls)
    const found = all.findLast((it) => it.name === name)
    if (!found) throw new Error(`No “${name}” among: ${all.map((it) => it.name).join(', ')}`)
    return found
  }

  const tabTo = async (name: string) => {
    for (let stops = 0; stops < MAX_TAB_STOPS; stops++) {
      const { position } = await control(name)
      if (position === 'focused') return
      await press(position === 'after' ? 'Tab' : 'Shift+Tab')
    }
    throw new Error(`Tab does not reach “${name}”`)
  }

  /** Does something that loads a page, and waits until that page has settled. */
  const navigate = async (action: () => Promise<unknown>) => {
    const before = server.pagesShown()
    await action()
    // The server is asked, because a question to a page that is being replaced may get no answer.
    await expect
      .poll(server.pagesShown, { message: 'another page shows', intervals: [20] })
      .toBeGreaterThan(before)
    // After Back, a cached page with stored values empties itself and loads again.
    await expect(async () => {
      await idle()
      expect(await read(() => document.body.childNodes.length)).toBeGreaterThan(0)
    }).toPass({ timeout: 30_000 })
  }

  const activate = async (name: string) => {
    await tabTo(name)
    await press('Enter')
  }

  const text = (selector = 'main :is([aria-label="Live example"], form)') =>
    read(visibleText, selector)

  return {
    read,
    press,
    type,
    idle,
    control,
    tabTo,
    navigate,
    activate,
    text,

    open: (path: string) => navigate(() => driver.visit(server.url + path)),
    reload: () => navigate(driver.reload),

    /** Back is -1, and Forward is 1. */
    go: (steps: number) =>
      navigate(() => read((steps) => void setTimeout(() => history.go(steps)), steps)),

    /** Presses a link or button that loads another page. */
    follow: (name: string) => navigate(() => activate(name)),

    /** Tab selects a box's text, so this replaces it. */
    fill: async (name: string, text: string) => {
      await tabTo(name)
      await type(text)
    },

    /** By the first letter and then arrows, since a longer prefix depends on the typing's pace. */
    choose: async (name: string, option: string) => {
      await tabTo(name)
      await press(option.charAt(0).toLowerCase())
      const { options, shown } = await control(name)
      expect(options).toContain(option)
      const distance = options.indexOf(option) - options.indexOf(shown)
      await press(...Array(Math.abs(distance)).fill(distance > 0 ? 'ArrowDown' : 'ArrowUp'))
      await idle()
      expect((await control(name)).shown).toBe(option)
    },

    pickFile: async (name: string, path: string) => {
      await tabTo(name)
      await driver.pickFile(path)
    },

    shown: async (name: string) => (await control(name)).shown,
    focused: async () => (await read(controls)).find((it) => it.position === 'focused')?.name,
    submitted: async () => JSON.parse(await text('.submitted pre')),
  }
}
