import type { Context } from 'hono'
import type { AppEnv } from './env.ts'

export const countries = (c: Context<AppEnv>) =>
  c.var.db
    .selectFrom('countries')
    .select(['code as value', 'name as label'])
    .orderBy('name')
    .execute()

export const regionsOf = (country: string, c: Context<AppEnv>) =>
  c.var.db
    .selectFrom('regions')
    .select(['id as value', 'name as label'])
    .where('country', '=', country)
    .orderBy('name')
    .execute()

/** With no region, the cities that lie in none, as all do in a country such as Singapore. */
export const citiesOf = (country: string, region: number | null, c: Context<AppEnv>) =>
  c.var.db
    .selectFrom('cities')
    .select(['id as value', 'name as label'])
    .where('country', '=', country)
    .where('region', region === null ? 'is' : '=', region)
    .orderBy('name')
    .execute()
