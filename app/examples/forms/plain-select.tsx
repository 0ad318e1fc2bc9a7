import { Hono } from 'hono'
import { Options, Select } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

const orders = [
  { value: 'new', label: 'Newest first', default: true },
  { value: 'low', label: 'Lowest first', group: 'By price' },
  { value: 'high', label: 'Highest first', group: 'By price' },
]

const languages = ['English', { value: 'German', label: 'Deutsch', attrs: { lang: 'de' } }]

export default new Hono().get('/', (c) => {
  const sort = c.req.query('sort')
  const written = c.req.queries('written')
  return c.render(
    <form class="hf-form">
      <label class="hf-label" for="sort">
        Order
      </label>
      <Select id="sort" name="sort" class="hf-select" options={orders} selected={sort} />
      <label class="hf-label" for="written">
        Written in
      </label>
      <select id="written" name="written" class="hf-select" multiple>
        <Options options={languages} selected={written ?? ['English', 'German']} />
      </select>
      <p>
        <button type="submit" class="hf-primary-button">
          Sort
        </button>
      </p>
      {sort && <Submitted data={{ sort, written }} />}
    </form>,
  )
})
