import { expect, test } from 'vitest'
import { field } from '../index.ts'
import { sqlRecord } from '../kysely/index.ts'
import { onEveryDatabase } from './databases.ts'
import { editor } from './editor.ts'
import { run } from './records.ts'

onEveryDatabase({ hf_papers: 'id integer primary key, photo text, scans text' }, (connection) => {
  test('sqlRecord leaves kept files alone, and writes a removal', async () => {
    const { db, d1 } = connection
    await run(db, `insert into hf_papers values (1, 'me.jpg', '["a.pdf", "b.pdf"]')`)
    const record = sqlRecord(db, { table: 'hf_papers', key: 'id', editing: () => 1, d1 })
    const { open } = editor(
      { photo: field.file(), scans: field.file({ multiple: true }) },
      {},
      {
        initial: record.load,
        onSubmit: async (data, c) => {
          await record.save(data, c)
          return c.redirect('/saved', 303)
        },
      },
    )
    const stored = () => run(db, 'select photo, scans from hf_papers')

    expect((await (await open()).submit()).status).toBe(303)
    expect(await stored()).toEqual([{ photo: 'me.jpg', scans: '["a.pdf", "b.pdf"]' }])
    const page = await open()
    await page.submit({ 'photo._stored': false, 'scans._stored': page.values('scans._shown')[1] })
    expect(await stored()).toEqual([{ photo: null, scans: '["b.pdf"]' }])
  })
})
