// A private desktop with Orca and Chromium on it. What Orca says is read from its log.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'
import { findProgram } from '../../scripts/find-program.js'
import type { Key } from '../engines/drivers/driver.ts'
import { startDisplay, startProgram, startService } from '../engines/drivers/processes.ts'
import { startChromium } from '../engines/drivers/puppeteer.ts'

/** Nothing tells that Orca has no more to say, but that its log stops growing. */
const QUIET_MS = 1500

/** No sound, no echo of keys, and no reading of each whole page as it loads. */
const CUSTOMIZATIONS = `
from orca import debug, settings
debug.debugFile.reconfigure(line_buffering=True)
settings.enableKeyEcho = False
settings.enableBraille = False
settings.enableSound = False
settings.sayAllOnLoad = False
settings.speechServerFactory = None
settings.speechFactoryModules = []
`

const X_KEYS: Record<string, string> = {
  ' ': 'space',
  Enter: 'Return',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
}

export type Desktop = Awaited<ReturnType<typeof startDesktop>>

export const startDesktop = async (log: string) => {
  const home = mkdtempSync(join(tmpdir(), 'orca-'))
  mkdirSync(dirname(log), { recursive: true })
  writeFileSync(log, '')
  writeFileSync(join(home, 'orca-customizations.py'), CUSTOMIZATIONS)

  const display = await startDisplay()
  const env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    DISPLAY: display.name,
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  }
  const bus = await startService('dbus-daemon', ['--session', '--nofork', '--print-address'], env)
  env.DBUS_SESSION_BUS_ADDRESS = bus.address

  const orca = startProgram('orca', ['--user-prefs', home, '--debug-file', log], {
    env,
    killSignal: 'SIGKILL',
  })
  await expect
    .poll(() => readFileSync(log, 'utf8'), { message: 'Orca starts', timeout: 90_000 })
    .toContain('Screen reader on')

  const chromium = await startChromium({
    executablePath: findProgram('chromium', 'chromium-browser', 'google-chrome'),
    headless: false,
    defaultViewport: null,
    args: ['--force-renderer-accessibility', '--window-size=1280,1024'],
    env,
  })

  const xdotool = (...args: string[]) => promisify(execFile)('xdotool', args, { env })

  /** Waits for Orca to finish, and gives the length of its log. */
  const quiet = async () => {
    for (let size = -1; ; await delay(QUIET_MS)) {
      if (size === statSync(log).size) return size
      size = statSync(log).size
    }
  }

  // There is no window manager to do it.
  await xdotool('search', '--sync', '--onlyvisible', '--class', 'chrom', 'windowfocus', '--sync')

  return {
    ...chromium,

    /** Keys go through the display, since what Orca says depends on the key that it saw. */
    press: async (keys: Key[]) => {
      if (keys.length === 0) return
      await xdotool('key', '--delay', '100', ...keys.map((key) => X_KEYS[key] ?? key))
      await quiet()
    },

    /** The states that Orca last saw on a control. */
    statesOf: (name: string, role: string) => {
      const details = readFileSync(log, 'utf8').split(`name='${name}' role='${role}'`)
      return details
        .slice(1)
        .at(-1)
        ?.match(/states='(.*)'/)?.[1]
    },

    /** Prints and gives all that Orca says during `action` and after it, an utterance to a line. */
    speechDuring: async (action: () => Promise<unknown>) => {
      const start = await quiet()
      await action()
      const end = await quiet()
      const lines = String(readFileSync(log).subarray(start, end))
      const speech = [...lines.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{|None|$)/gm)]
        .map(([, words]) => words)
        .join('\n')
      if (speech) console.log(speech.replace(/^/gm, '    Orca: '), '\n')
      return speech
    },

    close: async () => {
      await chromium.close()
      for (const program of [orca, bus, display]) await program.stop()
      rmSync(home, { recursive: true, force: true })
    },
  }
}
