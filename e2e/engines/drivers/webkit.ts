// WebKitGTK's MiniBrowser, over WebDriver. It has no updates or telemetry to turn off.
import { once } from 'node:events'
import { globSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { expect } from '@playwright/test'
import { type Driver, type Key, partsOf } from './driver.ts'
import { startDisplay, startProgram } from './processes.ts'

const KEY_CODES: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
}

const actionsFor = (key: Key) => {
  const values = partsOf(key).map((part) => KEY_CODES[part] ?? part)
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ]
}

const freePort = async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

const send = async (method: string, url: string, body?: object) => {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}: ${value.message}`)
  return value
}

const driverOf = (session: string): Driver => {
  const post = (path: string, body = {}) => send('POST', session + path, body)
  return {
    visit: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    press: (keys) =>
      post('/actions', {
        actions: [{ type: 'key', id: 'keyboard', actions: keys.flatMap(actionsFor) }],
      }),
    evaluate: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
    pickFile: async (path) => {
      const [input] = Object.values(await send('GET', `${session}/element/active`))
      await post(`/element/${input}/value`, { text: path })
    },
    close: () => send('DELETE', session),
  }
}

export const startWebKit = async (): Promise<Driver> => {
  const binary = process.env.MINIBROWSER_PATH || globSync('/usr/lib/*/webkit2gtk-*/MiniBrowser')[0]
  if (!binary) throw new Error('Install webkit2gtk-driver, or set MINIBROWSER_PATH.')
  const display = await startDisplay()
  const port = await freePort()
  const webDriver = startProgram('WebKitWebDriver', [`--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: 'x11',
      // Otherwise it may start a session bus, which would outlive it.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // Without a GPU, compositing costs more than all the rest.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  })
  const origin = `http://127.0.0.1:${port}`
  await expect(() => send('GET', `${origin}/status`)).toPass({ timeout: 60_000 })

  const alwaysMatch = {
    // Otherwise no key could be pressed while a page is on its way.
    pageLoadStrategy: 'none',
    proxy: { proxyType: 'direct' },
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
  }
  const session = await send('POST', `${origin}/session`, { capabilities: { alwaysMatch } })
  const driver = driverOf(`${origin}/session/${session.sessionId}`)
  return {
    ...driver,
    close: async () => {
      await driver.close()
      await webDriver.stop()
      await display.stop()
    },
  }
}
