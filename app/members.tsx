import type { Context } from 'hono'
import type { Insertable } from 'kysely'
import type { Database } from './db/schema.ts'
import type { AppEnv } from './env.ts'

type Ctx = Context<AppEnv>

/** The member being edited, or 0 on the sign-up page. */
export const idIn = (c: Ctx): number => Number(c.req.param('id') ?? 0)

export const memberFor = (c: Ctx) =>
  c.var.db.selectFrom('members').selectAll().where('id', '=', idIn(c)).executeTakeFirst()

export const isTaken = async (handle: string, c: Ctx): Promise<boolean> =>
  Boolean(
    await c.var.db
      .selectFrom('members')
      .select('id')
      .where('handle', '=', handle)
      .where('id', '!=', idIn(c))
      .executeTakeFirst(),
  )

/** Gives `false` when the database refuses the handle as a duplicate. */
export const saveMember = async (member: Insertable<Database['members']>, c: Ctx) => {
  const { db } = c.var
  const query = idIn(c)
    ? db.updateTable('members').set(member).where('id', '=', idIn(c))
    : db.insertInto('members').values(member)
  try {
    await query.execute()
    return true
  } catch (error) {
    if (await isTaken(member.handle, c)) return false
    throw error
  }
}

export const MemberList = async ({ c }: { c: Ctx }) => {
  const members = await c.var.db
    .selectFrom('members')
    .innerJoin('countries', 'countries.code', 'members.country')
    .leftJoin('regions', 'regions.id', 'members.region')
    .leftJoin('cities', 'cities.id', 'members.city')
    .select(['members.id', 'handle'])
    .select(['countries.name as country', 'regions.name as region', 'cities.name as city'])
    .orderBy('members.id', 'desc')
    .limit(100)
    .execute()
  return (
    <>
      <h2>Newest members</h2>
      <ul>
        {members.map(({ id, handle, city, region, country }) => (
          <li>
            <strong>{handle}</strong>: {[city, region, country].filter(Boolean).join(', ')}{' '}
            <a href={`/signup/members/${id}`} aria-label={`Edit ${handle}`}>
              Edit
            </a>
          </li>
        ))}
      </ul>
      <a href="/signup">Sign up another</a>
    </>
  )
}
