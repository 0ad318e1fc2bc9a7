import { expectTypeOf } from 'vitest'
import { type BoundForm, defineForm, type FormValues, field } from '../../index.ts'

const text = field.text({ required: true })
const form = defineForm('f', {
  name: field.section({ first: text, inner: field.section({ last: text }) }),
  staff: field.section({ note: text }, { when: () => true }),
  home: field.group({ street: text }, { optional: true }),
  rows: field.rows({ line: field.section({ item: text }) }),
})

expectTypeOf<FormValues<typeof form>>().toEqualTypeOf<{
  first: string
  last: string
  note: string | null
  home: { street: string } | null
  rows: { item: string }[]
}>()

declare const bound: BoundForm<typeof form.fields>
bound.field('last')
// @ts-expect-error: the names are flat
bound.field('name.first')
// @ts-expect-error: the id is ours
field.text({ attrs: { id: 'mine' } })
