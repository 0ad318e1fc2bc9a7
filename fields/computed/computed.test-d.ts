import { expectTypeOf } from 'vitest'
import { defineForm, type FormValues, field, orBlank } from '../../index.ts'

const track = field.select({ options: [1, 2] })
const quantity = field.integer()
const price = field.money({
  dependsOn: { track },
  prefill: ({ track }) => {
    expectTypeOf(track).toEqualTypeOf<1 | 2>()
    return '0.99'
  },
})
const amount = field.computed({
  dependsOn: { price, quantity: orBlank(quantity) },
  value: async ({ price, quantity }) => Number(price) * (quantity ?? 1),
  format: (amount) => amount.toFixed(2),
})
const lines = field.rows({ track, price, quantity, amount })
const total = field.computed({ dependsOn: { lines }, value: ({ lines }) => `${lines[0]?.amount}` })
const form = defineForm('f', { lines, total })

expectTypeOf<FormValues<typeof form>['total']>().toEqualTypeOf<string | null>()
expectTypeOf<FormValues<typeof form>['lines'][0]['amount']>().toEqualTypeOf<number | null>()

// @ts-expect-error: not a parent
field.computed({ dependsOn: { price }, value: ({ quantity }) => quantity })
// @ts-expect-error: not the kind's type
field.date({ dependsOn: { track }, prefill: () => [1] })
