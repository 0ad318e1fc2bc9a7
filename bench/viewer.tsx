// How the file viewer grows: the last page of a file of 2 MB against one of 200 kB.
import { Hono } from 'hono'
import { FileViewer } from '../files/index.ts'
import { race, ratio } from './measure.ts'

const [SMALL, LARGE] = [200_000, 2_000_000]
const UNITS = {
  csv: '007,Café table,"Oak, oiled",01067,12.50,2024-02-26\r\n',
  log: '2024-02-26 12:00:00 INFO Order 7 was sent\n',
  md: '## Returns\n\nSend it *back* within [a month](#returns).\n\n- Lamps\n- Desks\n\n',
  html: '<p class="note">Send it <em>back</em> within a month.</p>\n',
}

const viewing = (name: string, unit: string, size: number) => {
  const file = new TextEncoder().encode(unit.repeat(size / unit.length))
  const app = new Hono().get('/', (c) => c.html(<FileViewer c={c} name={name} file={file} />))
  return async () => (await app.request('/?file.page=99999')).text()
}

console.log(`FileViewer, ${SMALL} -> ${LARGE} bytes`)
for (const [extension, unit] of Object.entries(UNITS)) {
  const name = `a.${extension}`
  const tasks = { small: viewing(name, unit, SMALL), large: viewing(name, unit, LARGE) }
  const { small, large } = await race(tasks, 7)
  console.log(`${extension.padEnd(6)}CPU time x${ratio(large, small).toFixed(1)}`)
}
