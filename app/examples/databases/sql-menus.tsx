import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { sqlOptions } from 'hono-htmx-forms/kysely'
import { sql } from 'kysely'
import type { AppEnv } from '../../env.ts'
import { showcase } from '../../showcase.tsx'

const db = (c: Context<AppEnv>) => c.var.db

const countries = sqlOptions(db, {
  from: 'countries',
  value: 'code',
  label: 'name',
  referencedBy: 'regions.country',
  onEmpty: () => {
    throw new HTTPException(503, { message: 'The countries have not been loaded yet' })
  },
})

const country = field.select({
  required: true,
  hint: async (_, c) => `The ${await countries.count({}, c)} that have regions`,
  options: countries,
})

const region = field.select({
  required: true,
  dependsOn: { country },
  options: sqlOptions(db, {
    from: 'regions',
    value: 'id',
    label: 'name',
    by: { country: 'country' },
  }),
})

const city = field.select({
  hint: 'Those of 100,000 people or more, largest first',
  dependsOn: { region },
  options: sqlOptions(db, {
    from: (_, { region }: { region: number }) =>
      sql<{ id: number; name: string; population: number }>`
        select id, name, population from cities where region = ${region} and population >= 100000`,
    value: 'id',
    label: 'name',
    orderBy: 'population desc',
  }),
})

export default formRoutes(defineForm('place', { country, region, city }), showcase)
