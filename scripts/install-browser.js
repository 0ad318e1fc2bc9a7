// Makes sure that Playwright has a browser: the one in CHROMIUM_PATH or on PATH, else its own
// download, else Debian's when running as root.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { findChromium, findProgram } from './find-program.js'

const attempt = (news, command) => {
  console.log(news)
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0
}

const ready =
  findChromium() ||
  existsSync(chromium.executablePath()) ||
  attempt('No Chromium was found. Downloading one…', 'playwright install chromium') ||
  (process.getuid?.() === 0 &&
    findProgram('apt-get') &&
    attempt(
      "The download failed. Installing Debian's chromium…",
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qqy chromium',
    ))

if (!ready) {
  console.error('The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH.')
  process.exit(1)
}
