import { Hono } from 'hono'
import { DateMenus, dateOptions, Select } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

export default new Hono().get('/', (c) => {
  const locale = c.get('language')
  const shared = { locale, class: 'hf-select', date: '2004-02-26 13:05:09' }
  return c.render(
    <form class="hf-form">
      <fieldset class="hf-field">
        <legend class="hf-label">From</legend>
        <DateMenus name="from" {...shared} />
      </fieldset>
      <fieldset class="hf-field">
        <legend class="hf-label">Until, a year later</legend>
        <DateMenus name="until" {...shared} monthNames="short" select={{ year: '+1' }} />
      </fieldset>
      <fieldset class="hf-field">
        <legend class="hf-label">At</legend>
        <DateMenus
          name="at"
          {...shared}
          units={['hour', 'minute', 'second']}
          minuteStep={5}
          prompt="Any"
        />
      </fieldset>
      <label class="hf-label" for="days">
        On these days
      </label>
      <Select
        id="days"
        name="days"
        class="hf-select"
        multiple
        size={7}
        options={dateOptions('weekday', { locale, select: [6, 7] })}
      />
      <p>
        <button type="submit" class="hf-primary-button">
          Search
        </button>
      </p>
      {c.req.query('from.day') && <Submitted data={c.req.queries()} />}
    </form>,
  )
})
