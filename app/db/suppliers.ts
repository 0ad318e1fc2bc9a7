// The back office's tables. They came after the first release, so they are a step of their own.
import { type RawBuilder, sql } from 'kysely'
import type { Flavour } from './schema.ts'
import { GENERATED_KEY } from './tables.ts'

export const suppliers = (flavour: Flavour): RawBuilder<unknown>[] =>
  [
    `create table suppliers (
      id ${GENERATED_KEY[flavour]},
      name text not null unique,
      country text not null references countries,
      postcode text,
      phone text
    )`,
    `create table supplies (
      id ${GENERATED_KEY[flavour]},
      supplier integer not null references suppliers,
      name text not null,
      stock integer not null
    )`,
    'create index supplies_by_supplier on supplies (supplier)',
    `insert into suppliers (name, country, postcode, phone) values
      ('Papeterie d''Évry', 'FR', '91000', '+33 1 99 00 12 34'),
      ('Dresdner Stifte', 'DE', '01067', null),
      ('Caixas São Paulo', 'BR', '01310-100', null),
      ('Harbour Lamps', 'GB', null, '+44 20 7946 0123')`,
    `insert into supplies (supplier, name, stock) values
      (1, 'A4 paper', 1200), (1, 'A10 labels', 85), (2, 'Ink cartridges', 430),
      (2, 'Pencil leads', -12), (3, 'Flat boxes', 15000)`,
  ].map(sql.raw)
