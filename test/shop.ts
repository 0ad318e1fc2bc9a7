// A shop's tables on either adapter, for the tests of a table's pages.
import { DatabaseSync } from 'node:sqlite'
import { eq } from 'drizzle-orm'
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { Kysely } from 'kysely'
import * as drizzle from '../drizzle/index.ts'
import * as kysely from '../kysely/index.ts'
import { overNodeSqlite } from './drizzle.ts'
import { open } from './page.ts'

const SCHEMA = `
  create table jars (id text primary key default 'made', name text unique, size integer, double integer, shop integer);
  insert into jars values ('new', 'Fig', 1, 2, 1), ('a/b c', '=Plum', 2, 4, 1), ('theirs', 'Pear', 3, 6, 2);
  create table fruits (id integer primary key, name text not null);
  insert into fruits values (1, 'Quince'), (2, 'Damson'), (3, 'Sloe'), (4, 'Medlar');
  create table boxes (id integer primary key, name text not null, fruit integer references fruits);
  insert into boxes values (1, 'Autumn', 1), (2, 'Winter', 1);
  create table layers (id integer primary key, box integer not null references boxes, fruit integer references fruits);
  insert into layers values (1, 1, 2), (2, 1, 3), (3, 2, 4);
  create table orders (box integer references boxes);
  insert into orders values (2)`

const jars = sqliteTable('jars', {
  id: text().primaryKey().default('made'),
  name: text(),
  size: integer(),
  double: integer(),
  shop: integer(),
})
const id = () => integer().primaryKey()
const fruits = sqliteTable('fruits', { id: id(), name: text().notNull() })
const boxes = sqliteTable('boxes', { id: id(), name: text().notNull(), fruit: integer() })
const layers = sqliteTable('layers', { id: id(), box: integer().notNull(), fruit: integer() })

const scope = () => ({ shop: 1 })

const ADAPTERS = {
  Kysely(database) {
    const { nodeSqliteDialect, sqlRecord, sqlRows, sqlSearch } = kysely
    const db = new Kysely({ dialect: nodeSqliteDialect(database) })
    const children = { layers: { table: 'layers', key: 'id', parent: 'box' } }
    return {
      jar: sqlRecord(db, { table: 'jars', key: 'id', scope }),
      jarName: 'name',
      jars: sqlRows(db, { from: 'jars', key: 'id', scope }),
      jarWith: (options) => sqlRecord(db, { table: 'jars', key: 'id', ...options }),
      jarsWith: (options) => sqlRows(db, { from: 'jars', key: 'id', search: 'name', ...options }),
      jarNames: () => db.selectFrom('jars').select(['id', 'name']),
      jarsOfShop: () => db.selectFrom('jars').selectAll().where('shop', '=', 1),
      box: sqlRecord(db, { table: 'boxes', key: 'id', children }),
      boxes: sqlRows(db, { from: 'boxes', key: 'id', search: ['name'] }),
      fruits: sqlSearch(db, { from: 'fruits', value: 'id', label: 'name' }),
    }
  },
  Drizzle(database) {
    const { sqlRecord, sqlRows, sqlSearch } = drizzle
    const db = overNodeSqlite(database)
    const children = { layers: { table: layers, parent: layers.box } }
    return {
      jar: sqlRecord(db, { table: jars, scope }),
      jarName: jars.name,
      jars: sqlRows(db, { from: jars, key: 'id', scope }),
      jarWith: (options) => sqlRecord(db, { table: jars, ...options }),
      jarsWith: (options) => sqlRows(db, { from: jars, key: 'id', search: 'name', ...options }),
      jarNames: () => db.select({ id: jars.id, name: jars.name }).from(jars),
      jarsOfShop: () => db.select().from(jars).where(eq(jars.shop, 1)),
      box: sqlRecord(db, { table: boxes, children }),
      boxes: sqlRows(db, { from: boxes, key: 'id', search: ['name'] }),
      fruits: sqlSearch(db, { value: fruits.id, label: fruits.name }),
    }
  },
}

export const adapters = Object.keys(ADAPTERS)

export const openShop = (adapter) => {
  const database = new DatabaseSync(':memory:')
  database.exec(SCHEMA)
  const queries = []
  const prepare = database.prepare.bind(database)
  database.prepare = (text) => {
    queries.push(text)
    return prepare(text)
  }
  return { database, queries, ...ADAPTERS[adapter](database) }
}

/** Takes a file through the steps of an import with the guessed columns, and gives the last page. */
export const importFile = async (app, url, text, steps = ['preview', 'confirm']) => {
  const post = (body, step) => {
    body.set('_step', step)
    return open(app, url, { method: 'POST', body })
  }
  const upload = new FormData()
  upload.set('file', new File([text], 'jars.csv'))
  let page = await post(upload, 'columns')
  for (const step of steps) {
    const body = new FormData()
    for (const [name, value] of page.body) body.append(name, value)
    page = await post(body, step)
  }
  return page.html
}
