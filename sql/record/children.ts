import type { Context } from 'hono'
import type { List } from '../plan/list.ts'
import { paramsOf } from '../plan/write.ts'
import type { Connection } from '../query/query.ts'
import type { Sql } from '../query/sql.ts'
import { scopeOf } from '../scope.ts'
import type { Row, Table } from '../table.ts'
import type { ChildOptions } from './types.ts'
import { holding, readRows } from './values.ts'

export type Child = { table: string } & ChildOptions<string, Row>

export const listOf = async (
  name: string,
  child: Child,
  table: Table,
  c: Context,
): Promise<List> => ({
  name,
  table,
  parent: child.parent,
  identity: child.key === undefined ? child.value : child.key,
  isPlain: child.key === undefined,
  position: child.position,
  scope: await scopeOf(child.scope, c),
})

export const belongingTo = ({ table, scope, parent }: List, parentKey: unknown): Sql =>
  holding(table, paramsOf(table, { ...scope, [parent]: parentKey }))

export const orderOf = ({ position, identity }: List): string[] =>
  position ? [position, identity] : [identity]

export const readList = (
  db: Connection,
  list: List,
  parentKey: unknown,
  lock = false,
): Promise<Row[]> =>
  readRows(db, list.table, { where: belongingTo(list, parentKey), orderBy: orderOf(list), lock })
