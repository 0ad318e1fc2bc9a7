import type { Generated, Kysely } from 'kysely'

/** Countries, regions and cities are from GeoNames (https://www.geonames.org), under CC BY 4.0. */
export interface Database {
  countries: { code: string; name: string }
  /** Some countries have none. */
  regions: { id: number; country: string; name: string }
  cities: { id: number; country: string; region: number | null; name: string; population: number }
  members: {
    id: Generated<number>
    handle: string
    email: string
    country: string
    region: number | null
    city: number | null
    version: Generated<number>
  }
  categories: { id: number; name: string }
  /** A price is an exact decimal, such as `12.50`. */
  products: { id: number; category: number; name: string; price: string }
  orders: { id: Generated<number>; reference: string; version: Generated<number> }
  order_items: {
    id: Generated<number>
    order_id: number
    position: Generated<number>
    product: number
    quantity: number
  }
  suppliers: {
    id: Generated<number>
    name: string
    country: string
    postcode: string | null
    phone: string | null
  }
  supplies: { id: Generated<number>; supplier: number; name: string; stock: number }
  /** What forms keep between requests. `expires` is in seconds since 1970. */
  kept: { key: string; part: number; bytes: Uint8Array; expires: number }
}

export type Db = Kysely<Database>

/** D1 speaks SQLite's dialect. */
export type Flavour = 'sqlite' | 'postgres'
