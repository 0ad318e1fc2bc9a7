import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export const findProgram = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find((path) => existsSync(path))

/**
 * The browser for Playwright, or nothing where it should use the one that it downloaded. The
 * headless shell comes first because it opens a page with under half the work.
 */
export const findChromium = () =>
  process.env.CHROMIUM_PATH ||
  findProgram(
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
  )
