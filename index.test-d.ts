import type { Context } from 'hono'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import {
  branchOf,
  defineForm,
  eachField,
  type FormValues,
  field,
  formRoutes,
  invalid,
  optionOf,
  orBlank,
} from './index.ts'

declare const regionsOf: (country: string) => Promise<{ value: number; label: string }[]>

const country = field.select({ required: true, options: [{ value: 'FR', label: 'France', id: 1 }] })
const region = field.select({
  required: true,
  dependsOn: { country },
  options: (parents) => {
    expectTypeOf(parents).toEqualTypeOf<{ country: 'FR' }>()
    return regionsOf(parents.country)
  },
})
const filter = field.text()
const city = field.select({
  dependsOn: { region, filter: orBlank(filter), country: optionOf(country) },
  options: ({ region, filter, country }, c) => {
    expectTypeOf(region).toEqualTypeOf<number>()
    expectTypeOf(filter).toEqualTypeOf<string | null>()
    expectTypeOf(country.id).toEqualTypeOf<1>()
    expectTypeOf(c).toEqualTypeOf<Context>()
    return [1, 2] as number[]
  },
})
const company = field.checkbox()

const form = defineForm('types', {
  handle: field.text({
    required: true,
    schema: v.pipe(v.string(), v.minLength(3)),
    check: async (handle) => (handle.startsWith('_') ? 'No' : undefined),
  }),
  length: field.text({ schema: v.pipe(v.string(), v.transform(Number)), fromStored: String }),
  note: field.textarea({ keepEmpty: true }),
  country,
  region,
  filter,
  city,
  company,
  vat: field.text({
    required: true,
    dependsOn: { company },
    when: ({ company }) => expectTypeOf(company).toEqualTypeOf<boolean | null>(),
  }),
  size: field.radio({ required: 'ifOffered', options: ['S', 'M'] }),
  tags: field.checkboxes({ options: [1, 2], default: [1] }),
  model: field.select({
    options: () => branchOf([{ value: 'a', label: 'A' }] as { value: string; label: string }[]),
  }),
  renamed: field.text({ required: true, storeAs: 'user_name' }),
  confirm: field.password({ storeAs: false }),
  address: field.group({ street: field.text({ required: true }) }),
  other: field.group({ street: field.text() }, { when: () => true }),
  items: field.rows({ id: field.primaryKey(), name: field.text({ required: true }) }),
  links: field.rows(field.text()),
})

expectTypeOf<FormValues<typeof form>>().toEqualTypeOf<{
  handle: string
  length: number | null
  note: string
  country: 'FR'
  region: number
  filter: string | null
  city: number | null
  company: boolean
  vat: string | null
  size: 'S' | 'M' | null
  tags: (1 | 2)[]
  model: string | null
  user_name: string
  address: { street: string }
  other: { street: string | null } | null
  items: { id: number | null; name: string }[]
  links: string[]
}>()

const draft = defineForm('draft', eachField({ country }, { required: false }))
expectTypeOf<FormValues<typeof draft>>().toEqualTypeOf<{ country: 'FR' | null }>()

formRoutes(form, {
  initial: () => ({ handle: 'a', items: [{ name: 'b' }], address: { street: null } }),
  page: (bound, c) => {
    bound.field('address.street')
    // @ts-expect-error: not a field
    bound.field('address.stret')
    return c.text('')
  },
  onSubmit: (data) => invalid({ handle: data.handle, 'items.0.name': 'No' }),
})
formRoutes(form, { onSubmit: () => invalid('No') })
// @ts-expect-error: not a field
formRoutes(form, { onSubmit: () => invalid({ hndle: 'No' }) })
// @ts-expect-error: the wrong type for the field
formRoutes(form, { initial: () => ({ region: 'north' }) })
// @ts-expect-error: not an option
field.text({ requird: true })
// @ts-expect-error: not a parent
field.select({ dependsOn: { country }, options: ({ region }) => [region] })
// @ts-expect-error: money is a string
field.money({ schema: v.pipe(v.number(), v.minValue(1)) })
// @ts-expect-error: a list is not a string
field.checkboxes({ options: ['a'], schema: v.string() })
field.text({ schema: v.picklist(['a']) })
expectTypeOf(
  field.text({ required: true, schema: z.coerce.number() })['~types']?.value,
).toEqualTypeOf<number | undefined>()
field.select({ options: [1], initialFrom: (row: { product: number }) => row.product })
