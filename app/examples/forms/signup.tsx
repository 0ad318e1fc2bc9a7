import { type Context, Hono } from 'hono'
import { defineForm, Form, field, formRoutes, invalid, orBlank } from 'hono-htmx-forms'
import * as v from 'valibot'
import type { AppEnv } from '../../env.ts'
import { idIn, isTaken, MemberList, memberFor, saveMember } from '../../members.tsx'
import { citiesOf, countries, regionsOf } from '../../places.ts'

const TAKEN = 'That handle is taken'

const country = field.select({ required: true, options: (_, c) => countries(c) })

// Some countries have no regions, and then none is asked for.
const region = field.select({
  required: 'ifOffered',
  dependsOn: { country },
  options: ({ country }, c) => regionsOf(country, c),
})

const city = field.select({
  dependsOn: { country, region: orBlank(region) },
  options: ({ country, region }, c) => citiesOf(country, region, c),
})

const signup = defineForm('signup', {
  handle: field.text({
    required: true,
    hint: 'From 3 to 20 characters',
    schema: v.pipe(v.string(), v.toLowerCase(), v.minLength(3), v.maxLength(20)),
    check: async (handle, _, c) => ((await isTaken(handle, c)) ? TAKEN : undefined),
  }),
  email: field.email({ required: true, autocomplete: 'email' }),
  country,
  region,
  city,
})

const routes = formRoutes(signup, {
  initial: async (c: Context<AppEnv>) => (idIn(c) ? ((await memberFor(c)) ?? c.notFound()) : {}),
  page: (form, c) =>
    c.render(
      <>
        <Form form={form} />
        <p>
          <a href="/signup/members">See who has signed up</a>
        </p>
      </>,
    ),
  onSubmit: async (data, c) => {
    // Someone may have taken the handle since it was checked.
    if (!(await saveMember(data, c))) return invalid({ handle: TAKEN })
    return c.redirect('/signup/members', 303)
  },
})

export default new Hono<AppEnv>()
  .route('/', routes)
  .get('/members', (c) => c.render(<MemberList c={c} />))
  .route('/members/:id{[1-9][0-9]{0,8}}', routes)
