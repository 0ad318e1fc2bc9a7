import { expectTypeOf } from 'vitest'
import { defineForm, type FormValues, field } from '../../index.ts'

const form = defineForm('types', {
  optional: field.file(),
  one: field.file({ required: true, check: (file) => (file.size > 1 ? 'Large' : undefined) }),
  many: field.file({ multiple: true, check: (files) => files[0]?.name }),
  captcha: field.captcha(),
  teams: field.membership({ options: ['a', 'b'] }),
})

expectTypeOf<FormValues<typeof form>>().toEqualTypeOf<{
  optional: File | null
  one: File
  many: File[]
  teams: ('a' | 'b')[]
}>()
