// Makes sure that Playwright has a browser: the one in CHROMIUM_PATH or on PATH, else its own
// download, else, as root, Debian's headless shell or full Chromium.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { findChromium, findProgram } from './find-program.js'

const attempt = (news, command) => {
  console.log(news)
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0
}

const fromDebian = (name) =>
  process.getuid?.() === 0 &&
  findProgram('apt-get') &&
  attempt(
    `Installing Debian's ${name}…`,
    `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qqy ${name}`,
  )

const ready =
  findChromium() ||
  existsSync(chromium.executablePath()) ||
  attempt('No Chromium was found. Downloading one…', 'playwright install chromium') ||
  fromDebian('chromium-headless-shell') ||
  fromDebian('chromium')

if (!ready) {
  console.error('The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH.')
  process.exit(1)
}
