import type { Context } from 'hono'
import { defineForm, field, formRoutes, orBlank } from 'hono-htmx-forms'
import { sqlSearch } from 'hono-htmx-forms/kysely'
import { sql } from 'kysely'
import type { AppEnv } from '../../env.ts'
import { showcase } from '../../showcase.tsx'

const db = (c: Context<AppEnv>) => c.var.db

const country = field.chooser({
  hint: 'Narrows down the cities',
  options: sqlSearch(db, { from: 'countries', value: 'code', label: 'name', match: 'contains' }),
})

const cities = sqlSearch(db, {
  from: (db) =>
    db
      .selectFrom('cities')
      .leftJoin('regions', 'regions.id', 'cities.region')
      .select(['cities.id', 'cities.name', 'cities.country'])
      .select(
        sql<string>`cities.name || ', ' || coalesce(regions.name, cities.country)`.as('place'),
      ),
  value: 'id',
  label: 'place',
  search: 'name',
  by: { country: 'country' },
})

const dependsOn = { country: orBlank(country) }

const trip = defineForm('trip', {
  country,
  start: field.chooser({ required: true, dependsOn, options: cities }),
  stops: field.chooser({ multiple: true, dependsOn, options: cities }),
  interests: field.chooser({
    hint: 'Choose from the list, or type your own',
    multiple: true,
    suggest: true,
    unlisted: true,
    options: ['Architecture', 'Cafés', 'Hiking', 'Museums', 'Street food'],
  }),
})

export default formRoutes(trip, showcase)
