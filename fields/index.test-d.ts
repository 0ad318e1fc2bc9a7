import { expectTypeOf } from 'vitest'
import { defineForm, type FormValues, field } from '../index.ts'

const month = field.month({ required: true })

const form = defineForm('values', {
  month,
  day: field.day({ dependsOn: { month } }),
  count: field.integer({ required: true }),
  price: field.money({ currency: 'EUR' }),
  born: field.dateSelect({ required: true }),
  tags: field.commaText(),
  member: field.boolean({ required: true }),
  sizes: field.commaSelect({ dependsOn: { month }, options: ({ month }) => [month + 1] }),
})

expectTypeOf<FormValues<typeof form>>().toEqualTypeOf<{
  month: number
  day: number | null
  count: number
  price: string | null
  born: string
  tags: string[]
  member: boolean
  sizes: string | null
}>()

// @ts-expect-error An integer has no decimal places.
field.integer({ precision: 2 })

// @ts-expect-error A range needs both ends.
field.integerSelect({ min: 1 })
