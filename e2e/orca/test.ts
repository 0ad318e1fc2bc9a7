import { test as base, expect } from '../engines/test.ts'
import { type Desktop, startDesktop } from './desktop.ts'

export { expect }

/** Gives what Orca says about an action, up to the last reply that it brings. */
type Hear = (action: () => Promise<unknown>) => Promise<string>

export const test = base.extend<{ hear: Hear }, { driver: Desktop }>({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
    async ({}, use, { project, workerIndex }) => {
      const desktop = await startDesktop(`${project.outputDir}/orca-${workerIndex}.log`)
      await use(desktop)
      await desktop.close()
    },
    { scope: 'worker' },
  ],

  hear: ({ driver, tab }, use) =>
    use((action) => driver.speechDuring(() => action().then(tab.idle))),
})
