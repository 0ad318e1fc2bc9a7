import { Hono } from 'hono'
import { defineForm, eachField, field, validate } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

const fields = {
  item: field.text({ required: true, maxLength: 20 }),
  count: field.integer({ required: true, min: 1 }),
}

// One filter for every field: here, quotes around a value are dropped.
const stock = defineForm('stock', eachField(fields, { filter: (text) => text.replaceAll('"', '') }))

const tries = ['item="Lamp"&count=12', 'item=Lamp&count=0', 'count=many']

export default new Hono().get('/', async (c) => {
  const query = new URL(c.req.url).searchParams
  const result = await validate(stock, query, { locale: c.get('language'), c })
  return c.render(
    <>
      <ul>
        {tries.map((query) => (
          <li>
            <a href={`?${encodeURI(query)}`}>?{query}</a>
          </li>
        ))}
      </ul>
      <Submitted data={result} />
    </>,
  )
})
