import { type RawBuilder, sql } from 'kysely'
import { categories, products } from './catalogue.ts'
import { cities, countries, regions } from './places.generated.ts'
import type { Database, Flavour } from './schema.ts'
import { indexes, tables } from './tables.ts'

type Column = 'text' | 'integer'

/** Everything that turns an empty database into the first release's. */
export const seed = (flavour: Flavour): RawBuilder<unknown>[] => {
  // A whole table travels as one JSON parameter: that is quick, and D1 allows only 100 of them.
  const fill = (table: keyof Database, columns: Column[], rows: string) => {
    const cells = columns.map((type, index) => sql.raw(`cast(value ->> ${index} as ${type})`))
    const elements = sql.raw(flavour === 'postgres' ? 'json_array_elements' : 'json_each')
    return sql`insert into ${sql.table(table)} select ${sql.join(cells)} from ${elements}(${rows})`
  }
  return [
    ...tables(flavour).map(sql.raw),
    fill('countries', ['text', 'text'], countries),
    fill('regions', ['integer', 'text', 'text'], regions),
    fill('cities', ['integer', 'text', 'integer', 'text', 'integer'], cities),
    fill('categories', ['integer', 'text'], JSON.stringify(categories)),
    fill('products', ['integer', 'integer', 'text', 'text'], JSON.stringify(products)),
    sql`insert into members (handle, email, country, region, city)
      select 'admin', 'admin@example.com', country, region, id from cities
      where country = 'DE' and name = 'Munich'`,
    ...indexes.map(sql.raw),
  ]
}
