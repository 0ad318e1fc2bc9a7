import { CamelCasePlugin } from 'kysely'
import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { open } from '../../test/page.ts'
import { editing, formOver, on, run } from '../../test/records.ts'

const STORED = { api_url: 'a', retry_rules: [{ max_tries: 1 }], note: 'old' }
const JSON_TEXT = `'${JSON.stringify(STORED)}'`

const tablesFor = (flavour) => {
  const [binary, list] = flavour === 'postgres' ? ['jsonb', 'jsonb[]'] : ['json', 'json']
  return {
    hf_hooks: `id integer primary key, as_text json, as_binary ${binary}, as_list ${list}`,
    hf_hook_steps: `id integer primary key, hook_id integer, own_config ${binary}`,
  }
}

onEveryDatabase(
  tablesFor,
  (connection) => {
    test('CamelCasePlugin leaves the keys inside JSON as they are stored', async () => {
      const list =
        connection.flavour === 'postgres'
          ? `array[${JSON_TEXT}::jsonb]`
          : `'[${JSON.stringify(STORED)}]'`
      await run(
        connection.db,
        `insert into hf_hooks values (1, ${JSON_TEXT}, ${JSON_TEXT}, ${list})`,
        `insert into hf_hook_steps values (1, 1, ${JSON_TEXT})`,
      )
      const record = connection.sqlRecord(connection.db.withPlugin(new CamelCasePlugin()), {
        table: 'hfHooks',
        key: 'id',
        editing,
        d1: connection.d1,
        children: { steps: { table: 'hfHookSteps', key: 'id', parent: 'hookId' } },
      })
      const part = () => field.group({ note: field.text() })
      const { app } = formOver(record, 1, {
        asText: part(),
        asBinary: part(),
        asList: field.rows({ note: field.text() }),
        steps: field.rows({ id: field.primaryKey(), ownConfig: part() }),
      })
      const page = await open(app, '/form')
      const notes = page.controls.filter(({ name, values }) => name.endsWith('.note') && values[0])
      await page.submit(Object.fromEntries(notes.map(({ name }) => [name, 'new'])))

      const saved = { ...STORED, note: 'new' }
      expect(await record.load(on(1))).toEqual({
        id: 1,
        asText: saved,
        asBinary: saved,
        asList: [saved],
        steps: [{ id: 1, hookId: 1, ownConfig: saved }],
      })
    })
  },
  ['Kysely'],
)
