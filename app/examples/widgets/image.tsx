import { Hono } from 'hono'
import { Image } from 'hono-htmx-forms/widgets'

const hills = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 24">
  <path fill="#ffd9a8" d="M0 0h48v24H0z"/><circle fill="#f2784b" cx="32" cy="11" r="5"/>
  <path fill="#7d8fd6" d="M0 18 13 7l13 11 8-5 14 7v4H0z"/>
  <path fill="#33448f" d="m0 22 22-7 26 8v1H0z"/>
</svg>`

export default new Hono()
  .get('/hills.svg', (c) => c.body(hills, 200, { 'Content-Type': 'image/svg+xml' }))
  .get('/', (c) =>
    c.render(
      <Image
        src="/image/hills.svg"
        alt="The sun behind blue hills"
        width={480}
        height={240}
        tooltip="Looking west from the pass"
        caption="Evening on the second day"
      />,
    ),
  )
