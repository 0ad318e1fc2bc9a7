// PostgreSQL's row policies.
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing, on, run } from '../../test/records.ts'

const tables = {
  hf_deeds: 'id SERIAL, name varchar(20)',
  hf_terms: 'id SERIAL, deed integer, name varchar(20)',
}

const policiesOn = (table) => [
  `alter table ${table} enable row level security, force row level security`,
  `create policy reading on ${table} for select using (true)`,
  `create policy adding on ${table} for insert with check (name <> 'banned')`,
  `create policy changing on ${table} for update using (name <> 'frozen') with check (name <> 'banned')`,
  `create policy removing on ${table} for delete using (name not in ('kept', 'frozen'))`,
]

onEveryDatabase(tables, (connection) => {
  const { flavour, driver, sqlRecord } = connection
  const db = () => connection.db
  const deeds = () =>
    sqlRecord(db, {
      table: 'hf_deeds',
      key: 'id',
      editing,
      children: { terms: { table: 'hf_terms', key: 'id', parent: 'deed' } },
    })
  const everything = async () => [
    await run(db(), 'select * from hf_deeds order by id'),
    await run(db(), 'select * from hf_terms order by id'),
  ]
  const refusalOf = async (work) => {
    const before = await everything()
    const refusal = codes(await work())
    expect(await everything()).toEqual(before)
    return refusal
  }

  describe.runIf(flavour === 'postgres')('under row policies', () => {
    beforeAll(async () => {
      await run(db(), ...Object.keys(tables).flatMap(policiesOn))
      if (driver !== 'PGlite') return
      // Its own user is a superuser, to whom no policy applies.
      await run(
        db(),
        'create role hf_clerk',
        'grant all on schema public to hf_clerk',
        ...Object.keys(tables).map((table) => `alter table ${table} owner to hf_clerk`),
        'set role hf_clerk',
      )
    })
    afterAll(async () => {
      if (driver !== 'PGlite') return
      await run(db(), 'reset role', 'drop owned by hf_clerk', 'drop role hf_clerk')
    })
    beforeEach(() =>
      run(
        db(),
        'truncate hf_deeds, hf_terms',
        "insert into hf_deeds values (901, 'kept'), (902, 'frozen'), (903, 'c')",
        "insert into hf_terms values (901, 901, 'a'), (902, 902, 'b'), (903, 903, 'frozen')",
      ),
    )

    test.each([901, 902, 903])('the removal of %d is refused', async (id) => {
      expect(await refusalOf(() => deeds().remove(on(id)))).toEqual({ _form: 'notSaved' })
    })

    test.each([
      [903, { name: 'z', terms: [] }, { terms: 'entryInUse' }],
      [903, { name: 'z', terms: [{ id: 903, name: 'y' }] }, { terms: 'notAccepted' }],
      [903, { name: 'banned' }, { _form: 'notSaved' }],
      [901, { terms: [{ id: 901, name: 'banned' }] }, { terms: 'notAccepted' }],
      [undefined, { name: 'banned' }, { _form: 'notSaved' }],
      [
        undefined,
        { name: 'z', terms: [{ name: 'y' }, { name: 'banned' }] },
        { terms: 'notAccepted' },
      ],
    ])('a save of %s with %j is refused', async (id, data, refusal) => {
      expect(await refusalOf(() => deeds().save(data, on(id)))).toEqual(refusal)
    })

    test('a child that they keep may still go by `on delete cascade`', async () => {
      await run(
        db(),
        'alter table hf_terms add foreign key (deed) references hf_deeds on delete cascade',
      )
      expect(await deeds().remove(on(903))).toEqual({ key: 903 })
      expect((await everything()).flat().map(({ id }) => id)).not.toContain(903)
    })

    test('a missing privilege is thrown', async () => {
      await run(db(), 'revoke insert on hf_deeds from current_user')
      await expect(deeds().save({ name: 'z' }, on())).rejects.toMatchObject({ code: '42501' })
      await run(db(), 'grant insert on hf_deeds to current_user')
    })
  })
})
