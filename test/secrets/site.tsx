// A site that withholds secrets in every way there is. The cookie `user` says who is asking, and
// `world` which of two sets of secrets is stored.
import { DatabaseSync } from 'node:sqlite'
import { Hono } from 'hono'
import { getCookie } from 'hono/cookie'
import {
  defineForm,
  Field,
  Form,
  FormView,
  field,
  formDefaults,
  formRoutes,
  orBlank,
  resourceRoutes,
  wizardRoutes,
} from 'hono-htmx-forms'
import {
  nodeSqliteDialect,
  sqlOptions,
  sqlRecord,
  sqlRows,
  sqlSearch,
} from 'hono-htmx-forms/kysely'
import {
  defineAccordion,
  defineChainedMenu,
  defineGrid,
  defineLazy,
  defineRecordBrowser,
  defineTabs,
  defineTree,
  defineWidget,
  readSelection,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'
import { Kysely } from 'kysely'
import { everyKind, MARK, storedIn, WORLDS } from './kinds.tsx'

const isOwner = (c) => getCookie(c, 'user') === 'owner'
const worldOf = (c) => c.req.header('World') ?? WORLDS[0]
const secretOf = (c) => `${MARK}-${worldOf(c)}`
const forOwner = (_, c) => isOwner(c)

const openDatabase = (world) => {
  const secret = `${MARK}-${world}`
  const database = new DatabaseSync(':memory:')
  database.exec(`
    create table clients (id integer primary key, tenant integer not null, name text, iban text,
      pin text, token text, salary text, details text);
    insert into clients values
      (1, 1, '${secret}', 'DE00', null, null, null, null),
      (2, 2, 'Acme', '${secret}-3000', '${secret}', '${secret}', '${secret}',
        '{"town":"Oslo","rating":"${secret}","code":"${secret}"}');
    create trigger keep before delete on clients when old.id = 2 begin select raise(ignore); end`)
  return new Kysely({ dialect: nodeSqliteDialect(database) })
}

const pageOf = (form, c) =>
  c.render(
    <>
      <Form form={form} />
      <FormView form={form} />
    </>,
  )

/** Shows what a handler was given only to the owner. A group is written whole, with what it withholds. */
const onSubmit = (_, c) => c.render(<p>Saved</p>)

const forms = () => {
  const more = field.checkbox()
  const shownBy = (isAllowed) => ({
    dependsOn: { more },
    when: ({ more }, c) => more === true && isAllowed(c),
  })
  const byCondition = everyKind(() => ({ when: forOwner }))
  const byParent = everyKind(() => shownBy(isOwner))
  const revealed = everyKind(() => shownBy(() => true))
  const writeOnly = everyKind((name) => name !== 'display' && { writeOnly: true })
  const echoOf = (parent) =>
    field.computed({ dependsOn: { parent: orBlank(parent) }, value: ({ parent }) => `${parent}` })

  const flat = (c) => ({ more: false, ...storedIn(worldOf(c)) })
  const nested = (c) => ({ ...flat(c), box: flat(c), lines: [{ id: 1, ...flat(c) }] })
  const nesting = (fields) => ({
    box: field.group({ open: field.text(), ...fields }),
    lines: field.rows({ id: field.primaryKey(), open: field.text(), ...fields }),
  })
  const steps = (names) => [
    { title: 'First', fields: ['more'] },
    { title: 'Second', fields: names },
  ]
  const inSteps = Object.keys(revealed).filter((name) => name !== 'password' && name !== 'file')
  const guarded = (form, c) => (isOwner(c) ? pageOf(form, c) : c.redirect('/sign-in'))
  const password = field.password()

  const edit = (fields, options = {}) =>
    formRoutes(defineForm('f', fields), { initial: nested, page: pageOf, onSubmit, ...options })
  const wizard = (fields, options = {}) =>
    wizardRoutes(defineForm('f', { more, ...fields }), {
      steps: steps(inSteps),
      initial: flat,
      page: pageOf,
      onSubmit,
      ...options,
    })

  return {
    when: edit({ more, ...byCondition, echo: echoOf(byCondition.text) }),
    'when-parent': edit({ more, ...byParent, echo: echoOf(byParent.text) }),
    'when-inside': edit(nesting(byCondition)),
    'when-around': edit({
      more,
      box: field.group(
        everyKind(() => ({})),
        shownBy(isOwner),
      ),
      all: field.section(
        everyKind(() => ({})),
        shownBy(isOwner),
      ),
      note: field.markup((_, c) => secretOf(c), shownBy(isOwner)),
    }),
    'when-wizard': wizard(byParent),
    'write-only': edit({ ...writeOnly, echo: echoOf(writeOnly.text) }),
    'write-only-inside': edit(nesting(writeOnly)),
    password: edit({
      password,
      echo: echoOf(password),
      ...nesting({ password: field.password({ refill: true }) }),
    }),
    'page-guard': edit({ more, ...revealed, check: field.captcha() }, { page: guarded }),
    'page-guard-wizard': wizard(revealed, { page: guarded }),
    layout: edit(
      { more, ...revealed },
      {
        page: (form, c) =>
          c.render(
            <Form form={form}>
              {['more', ...(isOwner(c) ? Object.keys(revealed) : [])].map((name) => (
                <Field form={form} name={name} />
              ))}
              <button type="submit">Submit</button>
            </Form>,
          ),
      },
    ),
  }
}

const widgets = () => {
  const rows = {
    key: 'id',
    list: ({ offset }, c) => (offset === 0 ? [{ id: 1, name: secretOf(c) }] : []),
    find: (_keys, _filters, c) => [{ id: 1, name: secretOf(c) }],
  }
  const panel = { label: 'Panel', content: secretOf }
  const gridOf = (id) =>
    defineGrid(id, {
      caption: 'Grid',
      rows,
      columns: { name: { label: 'Name', sortable: true } },
      search: true,
      download: true,
    })
  const inner = gridOf('inner')
  const all = [
    gridOf('grid'),
    defineTabs('tabs', {
      label: 'Tabs',
      tabs: { first: { label: 'First', content: 'First' }, panel },
    }),
    defineAccordion('accordion', { panels: { panel } }),
    defineLazy('lazy', { label: 'more', content: (c) => <Widget of={inner} c={c} /> }),
    defineTree('tree', {
      label: 'Tree',
      nodes: (c) => [
        { value: 1, label: 'Root', children: () => [{ value: 2, label: secretOf(c) }] },
      ],
    }),
    defineRecordBrowser('browser', {
      label: 'Browser',
      rows,
      menu: 'name',
      columns: { name: 'Name' },
    }),
    defineChainedMenu('menu', {
      levels: ['Page'],
      items: (c) => [{ label: 'Top', href: `/${secretOf(c)}`, default: true }],
    }),
    defineWidget('own', { draw: (view, c) => <a {...view.link({ '': 1 })}>{secretOf(c)}</a> }),
  ]
  const drawAll = (c) => (
    <div>
      {all.map((widget) => (
        <Widget of={widget} c={c} />
      ))}
    </div>
  )
  const behind = (handler) => new Hono().get('/', widgetRoutes(...all, inner), handler)
  return {
    'handler-redirects': behind((c) =>
      isOwner(c) ? c.render(drawAll(c)) : c.redirect('/sign-in'),
    ),
    'handler-omits': behind((c) => c.render(<div>{isOwner(c) && drawAll(c)}</div>)),
  }
}

const tables = () => {
  const databases = Object.fromEntries(WORLDS.map((world) => [world, openDatabase(world)]))
  const db = (c) => databases[worldOf(c)]
  const scope = (c) => ({ tenant: isOwner(c) ? 1 : 2 })
  const source = { from: 'clients', key: 'id', search: ['name'] }
  const choices = { from: 'clients', value: 'id', label: 'name', scope }
  const masked = { label: 'IBAN', cell: ({ iban }) => `…${iban?.slice(-4) ?? ''}` }
  const form = defineForm('client', {
    name: field.text({ required: true }),
    pin: field.password(),
    token: field.text({ writeOnly: true }),
    salary: field.text({ when: forOwner }),
    details: field.group({
      town: field.text(),
      rating: field.text({ when: forOwner }),
      code: field.text({ writeOnly: true }),
    }),
  })
  const pagesOf = (listScope) =>
    resourceRoutes({
      form,
      record: sqlRecord(db, { table: 'clients', key: 'id', scope }),
      grid: defineGrid('clients', {
        caption: 'Clients',
        rows: sqlRows(db, { ...source, scope: listScope }),
        columns: { name: 'Name', iban: masked, details: { label: 'Details', download: 'only' } },
        search: true,
      }),
      page: ({ title, content }, c) =>
        c.render(
          <>
            <h1>{title}</h1>
            {content}
          </>,
        ),
      allow: () => true,
    })
  const accounts = defineGrid('accounts', {
    caption: 'Accounts',
    rows: sqlRows(db, { ...source, scope }),
    columns: { iban: masked, name: { label: 'Name', sortable: true } },
    select: { buttons: { close: 'Close' } },
    download: true,
  })
  const client = field.chooser({ options: sqlSearch(db, choices), suggest: true })
  const pick = defineForm('pick', {
    client,
    other: field.select({ options: sqlOptions(db, choices) }),
  })
  return {
    scope: pagesOf(scope),
    'scope-of-record': pagesOf(undefined),
    'scope-of-options': formRoutes(pick, { page: pageOf, onSubmit }),
    'masking-cell': new Hono()
      .get('/', widgetRoutes(accounts), (c) => c.render(<Widget of={accounts} c={c} />))
      .post('/', async (c) =>
        c.json((await readSelection(accounts, c))?.rows.map(({ name }) => name) ?? []),
      ),
  }
}

/** The site, and the path of each of its parts. */
export const makeSite = () => {
  const parts = { ...forms(), ...widgets(), ...tables() }
  const app = new Hono().use(formDefaults({ secret: 'a secret that signs' }))
  for (const [name, routes] of Object.entries(parts)) app.route(`/${name}`, routes)
  return { app, paths: Object.keys(parts).map((name) => `/${name}`) }
}
