import { Hono } from 'hono'
import { Select } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

const orders = [
  { value: 'new', label: 'Newest first', default: true },
  { value: 'low', label: 'Lowest first', group: 'By price' },
  { value: 'high', label: 'Highest first', group: 'By price' },
]

export default new Hono().get('/', (c) => {
  const sort = c.req.query('sort')
  return c.render(
    <form class="hf-form">
      <label class="hf-label" for="sort">
        Order
      </label>
      <Select id="sort" name="sort" class="hf-select" options={orders} selected={sort} />
      <p>
        <button type="submit" class="hf-primary-button">
          Sort
        </button>
      </p>
      {sort && <Submitted data={{ sort }} />}
    </form>,
  )
})
