// What `record.save` writes of a submit, and when it writes nothing.
import { Hono } from 'hono'
import { beforeEach, expect, test } from 'vitest'
import {
  defineForm,
  Flash,
  Form,
  field,
  flash,
  formRoutes,
  importRoutes,
  resourceRoutes,
} from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { open } from '../../test/page.ts'
import { run } from '../../test/records.ts'
import { importFile } from '../../test/shop.ts'
import { arrayRows, defineGrid } from '../../widgets/index.ts'

const tables = {
  hf_carts:
    'id integer primary key, code varchar(9) unique, state varchar(9), secret varchar(9), lo integer, hi integer, total integer, version integer',
  hf_cart_lines: 'id SERIAL, cart integer, qty integer, cost integer',
}

const CONFLICT = expect.stringMatching(/^Someone else changed/)

/** Lets `count` requests go on once all of them have come. */
const meeting = (count) => {
  const { promise, resolve } = Promise.withResolvers()
  return () => (--count > 0 ? promise : resolve())
}

onEveryDatabase(tables, (connection) => {
  const db = () => connection.db
  const carts = (options?) =>
    connection.sqlRecord(db, {
      table: 'hf_carts',
      key: 'id',
      d1: connection.d1,
      children: { lines: { table: 'hf_cart_lines', key: 'id', parent: 'cart' } },
      ...options,
    })
  const cart = async (id = 1) => ({
    ...(await run(db(), `select * from hf_carts where id = ${id}`))[0],
  })
  const lineRows = () => run(db(), 'select qty, cost from hf_cart_lines order by id')
  const [code, state] = [field.text(), field.text()]
  const lines = (options?) => field.rows({ id: field.primaryKey(), qty: field.integer() }, options)

  const site = (fields, options = {}, record = carts().at(1)) => {
    const { form, ...routes } = options
    const onSubmit = async (data, c) => (await record.save(data, c)).refusal ?? c.redirect('/', 303)
    const mounted = formRoutes(defineForm('f', fields, form), {
      initial: record.load,
      onSubmit,
      ...routes,
    })
    const app = new Hono().onError((error) => Promise.reject(error)).route('/', mounted)
    return () => open(app, '/')
  }

  const office = (fields, beforeSave, record = carts()) => {
    const routes = resourceRoutes({
      record,
      beforeSave,
      form: defineForm('cart', fields),
      grid: defineGrid('carts', {
        caption: 'Carts',
        rows: arrayRows([{ id: 1, code: 'A' }], { key: 'id' }),
        columns: { code: 'Code' },
      }),
      allow: () => true,
      page: ({ content }, c) => c.html(content),
    })
    const app = new Hono().onError((error) => Promise.reject(error)).route('/', routes)
    return () => open(app, '/1/edit')
  }

  beforeEach(() =>
    run(
      db(),
      'delete from hf_cart_lines',
      'delete from hf_carts',
      `insert into hf_carts values (1, 'A', 'open', 's', 1, 9, 2, 1), (2, 'B', 'shut', 't', 1, 9, 0, 1)`,
      'insert into hf_cart_lines values (901, 1, 1, 5), (902, 1, 1, 6)',
    ),
  )

  test.each([
    ['not read', async (saving) => void (await saving)],
    ['not awaited', () => {}],
    ['the cause of an error', async (saving) => (await saving).key.toString()],
  ])('a refusal that is %s is shown in place of the reply', async (_, use) => {
    const onSubmit = async (data, c) => {
      await use(carts().at(1).save(data, c))
      flash(c, 'Saved')
      return c.redirect('/', 303)
    }
    let headers: Headers
    const page = (form, c) => {
      headers = c.newResponse(null).headers
      return c.html(<Form form={form}>{Flash({ c })}</Form>)
    }
    const refused = await (await site({ code }, { onSubmit })()).submit({ code: 'B' })
    expect(refused.errors).toEqual([expect.stringContaining('already in use')])
    const { body } = (await site({ code }, { onSubmit })()).fill({ code: 'B' })
    const other = await open((await site({ code }, { onSubmit, page })()).app, '/', {
      method: 'POST',
      body,
    })
    expect(other.html).not.toContain('Saved')
    expect([...headers]).toEqual([])
  })

  test('an import does not count a row whose refusal it never reads', async () => {
    const record = carts()
    const routes = importRoutes(defineForm('f', { code }), {
      key: 'id',
      load: (key, c) => record.at(key).load(c),
      onImport: async (data, c, { key }) => void (await record.at(key).save(data, c)),
    })
    expect(await importFile(new Hono().route('/', routes), '/', 'id,code\n1,B')).toContain(
      'already in use',
    )
  })

  test('onCancel leaves what could not be seen', async () => {
    const record = carts().at(1)
    const buttons = [{ label: 'Save' }, { label: 'Draft', value: 'draft', validate: false }]
    const onCancel = async (values, c) => void (await record.save(values, c))
    const page = await site({ code, secret: field.password() }, { form: { buttons }, onCancel })()
    const { body } = page.fill({ code: 'C' })
    body.append('_button', 'draft')
    await open(page.app, '/', { method: 'POST', body })
    expect(await cart()).toMatchObject({ code: 'C', secret: 's' })
  })

  test('a value that `initial` puts in place of the stored one is written', async () => {
    const initial = async (c) => ({ ...(await carts().at(1).load(c)), state: 'draft' })
    await (await site({ code, state }, { initial })()).submit({ code: 'C' })
    expect(await cart()).toMatchObject({ code: 'C', state: 'draft' })
  })

  test('rows that `initial` leaves out stay', async () => {
    const initial = async (c) => {
      const stored = await carts().at(1).load(c)
      return { ...stored, lines: stored.lines.slice(1) }
    }
    await (await site({ lines: lines() }, { initial })()).submit({ 'lines.k902.qty': 3 })
    expect((await lineRows()).map(({ qty }) => qty)).toEqual([1, 3])
  })

  test('two groups are each saved to their own record', async () => {
    const record = carts()
    const initial = async (c) => ({
      one: await record.at(1).load(c),
      two: await record.at(2).load(c),
    })
    const onSubmit = async (data, c) => {
      await record.at(1).save(data.one, c)
      await record.at(2).save({ ...data.two }, c)
    }
    const group = field.group({ state })
    const page = await site({ one: group, two: group }, { initial, onSubmit })()
    expect((await page.submit({ 'two.state': 'open' })).status).toBe(303)
    expect(await cart(2)).toMatchObject({ code: 'B', state: 'open' })
  })

  test("a group that is saved to another record does not take its own record's other columns", async () => {
    const record = carts()
    const initial = async (c) => ({ one: await record.at(1).load(c) })
    const onSubmit = async (data, c) => void (await record.at(2).save(data.one, c))
    await (await site({ one: field.group({ state }) }, { initial, onSubmit })()).submit()
    expect(await cart(2)).toMatchObject({ code: 'B', secret: 't', state: 'open' })
  })

  test('a second save in one submit starts from the first', async () => {
    const record = carts({ version: 'version' }).at(1)
    const onSubmit = async (data, c) => {
      await record.save({ ...data, state: 'sending' }, c)
      await record.save(data, c)
    }
    const page = await site(
      { version: field.hidden(), state, lines: lines() },
      { onSubmit },
      record,
    )()
    expect((await (await page.addRow('lines', { qty: 7 })).submit()).status).toBe(303)
    expect(await cart()).toMatchObject({ state: 'open', version: 3 })
    expect(await lineRows()).toHaveLength(3)
  })

  test("a version catches another's save but not my own, and must be on the page", async () => {
    const record = carts({ version: 'version' }).at(1)
    const page = site({ version: field.hidden({ readOnly: true }), code, state }, {}, record)
    const [mine, theirs] = [await page(), await page()]
    expect((await mine.submit({ code: 'C' })).status).toBe(303)
    expect((await mine.submit({ code: 'D' })).status).toBe(303)
    expect((await theirs.submit({ state: 'x' })).errors[0]).toEqual(CONFLICT)
    const shown = await site({ version: field.display(), code }, {}, record)()
    await expect(shown.submit({ code: 'E' })).rejects.toThrow('field.hidden()')
  })

  test('two saves at once cannot break a check of the form', async () => {
    const [record, arrive] = [carts().at(1), meeting(2)]
    const onSubmit = async (data, c) => {
      await arrive()
      await record.save(data, c)
    }
    const check = ({ lo, hi }) => (lo > hi ? 'Too low' : undefined)
    const page = site({ lo: field.integer(), hi: field.integer() }, { onSubmit, form: { check } })
    const [one, two] = [await page(), await page()]
    const replies = await Promise.all([one.submit({ lo: 8 }), two.submit({ hi: 3 })])
    expect(replies.flatMap(({ errors }) => errors)).toEqual([
      CONFLICT,
      expect.stringMatching(/^They changed/),
      'Too low',
    ])
    const { lo, hi } = await cart()
    expect(lo).toBeLessThanOrEqual(hi)
  })

  test('a column that the form lacks may move during the save', async () => {
    const onSubmit = async (data, c) => {
      await run(db(), 'update hf_carts set total = 77')
      await carts().at(1).save(data, c)
    }
    await (await site({ code }, { onSubmit })()).submit({ code: 'C' })
    expect(await cart()).toMatchObject({ code: 'C', total: 77 })
  })

  test("a table's pages take editors who add rows at once, up to the limit", async () => {
    const page = office({ lines: lines({ max: 5 }) })
    const pages = []
    for (let qty = 1; qty <= 6; qty++) pages.push(await (await page()).addRow('lines', { qty }))
    const replies = await Promise.all(pages.map((each) => each.submit()))
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 303, 303, 422, 422, 422])
    expect(await lineRows()).toHaveLength(5)
  })

  test("a total from `beforeSave` has both editors' lines, and is not written again", async () => {
    const withTotal = (data) => ({
      ...data,
      total: data.lines.reduce((sum, { qty }) => sum + qty, 0),
    })
    const page = office({ lines: lines() }, withTotal)
    const [one, two] = [await page(), await page()]
    await one.submit({ 'lines.k901.qty': 10 })
    await two.submit({ 'lines.k902.qty': 20 })
    expect((await cart()).total).toBe(30)
    const versioned = office(
      { version: field.hidden(), lines: lines() },
      withTotal,
      carts({ version: 'version' }),
    )
    expect((await (await versioned()).submit()).status).toBe(303)
    expect((await cart()).version).toBe(1)
  })

  test('rows whose order is not stored cannot be moved', async () => {
    for (const record of [carts().at(1), carts().at(undefined)]) {
      const page = await site({ lines: lines() }, {}, record)()
      const added = await open(page.app, '/?_row=lines')
      for (const { html } of [page, added]) {
        expect(html).toContain('Remove')
        expect(html).not.toContain('Move')
      }
    }
  })
})
