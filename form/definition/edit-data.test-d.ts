import { type Context, Hono } from 'hono'
import { expectTypeOf } from 'vitest'
import {
  defineForm,
  defineKind,
  eachField,
  type FieldFactory,
  type Fields,
  type FormDefinition,
  type FormValues,
  field,
  formRoutes,
  type RouteOptions,
  type StoredFile,
  validate,
  type WizardOptions,
  wizardRoutes,
} from '../../index.ts'
import { treeField } from '../../widgets/index.ts'

const editOf = <F extends Fields>(fields: F) =>
  expectTypeOf({} as FormValues<{ fields: typeof fields }, 'edit'>)

const when = () => true
const options = ['a', 'b'] as const

// What the person always sees and sets keeps its type.
editOf({
  name: field.text({ required: true }),
  bio: field.textarea({ writeOnly: false }),
  agreed: field.checkbox(),
  answer: field.yesNo(),
  size: field.select({ required: true, options }),
  tags: field.checkboxes({ options }),
  cities: field.chooser({ multiple: true, options }),
  password: field.password({ required: true }),
  pin: field.integer({ required: true, writeOnly: true }),
  joined: field.display<number>(),
  total: field.computed({ value: () => 1 }),
  note: field.markup('Hello', { when }),
}).toEqualTypeOf<{
  name: string
  bio: string | null
  agreed: boolean
  answer: boolean | null
  size: 'a' | 'b'
  tags: ('a' | 'b')[]
  cities: ('a' | 'b')[]
  password: string
  pin: number
  joined: number | null
  total: number | null
}>()

// A field that can be hidden.
editOf({
  reason: field.text({ required: true, when, storeAs: 'why' }),
  tags: field.checkboxes({ options, when }),
  joined: field.display<number>({ when }),
  total: field.computed({ value: () => 1, when }),
  address: field.group({ city: field.text({ when }) }, { when }),
  always: field.section({ first: field.text(), pin: field.password() }),
  sometimes: field.section({ inner: field.section({ last: field.checkbox() }) }, { when }),
}).toEqualTypeOf<{
  why?: string | null
  tags?: ('a' | 'b')[] | null
  joined?: number | null
  total?: number | null
  address?: { city: string | null } | null
  first: string | null
  pin?: string | null
  last?: boolean | null
}>()

editOf({ lines: field.rows(field.text(), { when }) })
  .toHaveProperty('lines')
  .extract<undefined>()
  .toBeUndefined()

// A blank that keeps what is stored, and a single choice that can be retired.
editOf({
  password: field.password(),
  token: field.text({ writeOnly: true }),
  pin: field.integer({ writeOnly: true }),
  tags: field.multiSelect({ options, writeOnly: true }),
  size: field.select({ options }),
  region: field.radio({ required: 'ifOffered', options }),
  city: field.chooser({ options }),
  node: treeField({ nodes: [{ value: 1, label: 'Tea' }] }),
  stars: field.integerSelect({ min: 1, max: 5 }),
  month: field.month(),
}).toEqualTypeOf<{
  password?: string | null
  token?: string | null
  pin?: number | null
  tags?: ('a' | 'b')[]
  size?: 'a' | 'b' | null
  region?: 'a' | 'b' | null
  city?: 'a' | 'b' | null
  node?: 1 | null
  stars?: number | null
  month?: number | null
}>()

// Stored files.
const scan = field.file({ required: true })
editOf({
  scan,
  photos: field.file({ multiple: true }),
  scans: field.rows(scan),
  passport: field.group({ page: field.file({ storeAs: 'image' }), pin: field.password() }),
  claims: field.rows({ proof: field.section({ receipts: field.file({ multiple: true }) }) }),
  trips: field.rows({ visa: field.group({ scan }, { optional: true }) }),
}).toEqualTypeOf<{
  scan?: File
  photos?: (File | StoredFile)[]
  scans: (File | StoredFile)[]
  passport: { image: File | StoredFile | null; pin: string | null }
  claims: { receipts: (File | StoredFile)[] }[]
  trips: { visa: { scan: File | StoredFile } | null }[]
}>()

// Copies.
const originals = {
  name: field.text({ required: true }),
  size: field.select({ required: true, options }),
  scan,
}
editOf(eachField(originals, { live: false })).toEqualTypeOf<{
  name: string
  size: 'a' | 'b'
  scan?: File
}>()
editOf(eachField(originals, { required: false })).toEqualTypeOf<{
  name: string | null
  size?: 'a' | 'b' | null
  scan?: File | null
}>()
editOf(eachField({ all: field.section(originals) }, { required: false }))
  .toHaveProperty('size')
  .extract<undefined>()
  .toBeUndefined()

// Kinds of one's own.
const code = defineKind<string>({ name: 'code', read: (text) => text })
const one = defineKind<string>({ name: 'one', choices: { offer: ({ texts }) => texts } })
const many = defineKind<string[], unknown, never>({
  name: 'many',
  choices: { multiple: true, offer: ({ texts }) => texts },
})
editOf({
  plain: code(),
  hidden: code({ when }),
  secret: code({ writeOnly: true }),
  one: one(),
  many: many(),
}).toEqualTypeOf<{
  plain: string | null
  hidden?: string | null
  secret?: string | null
  one?: string | null
  many: string[]
}>()
expectTypeOf(one).toExtend<FieldFactory<string>>()

// `initial` decides which type the callbacks get, wherever it stands among the options.
const form = defineForm('profile', { name: field.text(), scan })
type New = { name: string | null; scan: File }
type Edit = { name: string | null; scan?: File }
type AppEnv = { Variables: { user: string } }
expectTypeOf<FormValues<typeof form>>().toEqualTypeOf<New>()

formRoutes(form, { onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<New>() })
formRoutes(form, {
  initial: () => ({}),
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Edit>(),
})
formRoutes(form, {
  onSubmit(data, c) {
    expectTypeOf(data).toEqualTypeOf<Edit>()
    expectTypeOf(c.get('user')).toEqualTypeOf<string>()
  },
  initial: (c: Context<AppEnv>) => ({ name: c.get('user') }),
})
export const routes: Hono<AppEnv> = formRoutes(form, {
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Edit>(),
  initial: (c) => ({ name: c.get('user') }),
})
formRoutes<typeof form.fields, AppEnv, 'initial'>(form, {
  initial: (c) => ({ name: c.get('user') }),
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Edit>(),
})
formRoutes(defineForm('claim', { proof: field.group({ scan }) }), {
  onSubmit: (_data, _c, { patch }) =>
    void expectTypeOf(patch).toEqualTypeOf<{ proof?: { scan: File | StoredFile } }>(),
  initial: () => ({}),
})
formRoutes(form, {
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<New>(),
  // @ts-expect-error No such option
  inital: () => ({}),
})

const steps = [{ title: 'You', fields: ['name'] }] as const
wizardRoutes(form, { steps, onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<New>() })
wizardRoutes(form, {
  steps,
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Edit>(),
  initial: (c) => ({ name: c.req.path }),
})

expectTypeOf((await validate(form, {})).data).toEqualTypeOf<New | undefined>()
expectTypeOf((await validate(form, {}, { locale: 'fr' })).data).toEqualTypeOf<New | undefined>()
expectTypeOf((await validate(form, {}, { initial: {} })).data).toEqualTypeOf<Edit | undefined>()

// Options that are declared apart.
const adding: RouteOptions<typeof form.fields, AppEnv> = {
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<New>(),
}
const editing: WizardOptions<typeof form.fields, AppEnv, 'edit'> = {
  steps,
  onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Edit>(),
}
new Hono<AppEnv>().route('/', formRoutes(form, adding)).route('/', wizardRoutes(form, editing))
export const mount = <F extends Fields>(own: FormDefinition<F>, given: RouteOptions<F>) =>
  formRoutes(own, given)
export const mountSteps = <F extends Fields>(own: FormDefinition<F>, given: WizardOptions<F>) =>
  wizardRoutes(own, given)
