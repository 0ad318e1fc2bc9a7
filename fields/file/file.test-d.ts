import { expectTypeOf } from 'vitest'
import { defineForm, type FormValues, field, formRoutes } from '../../index.ts'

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

formRoutes(form, {
  initial: () => ({ one: 'a.pdf', many: ['/b.pdf', { name: 'c.pdf', size: 1, url: '/c' }] }),
})
// @ts-expect-error A stored file has a name
formRoutes(form, { initial: () => ({ one: { size: 1 } }) })

field.file({ fromStored: (key: string) => ({ name: key, url: `/files/${key}` }) })
field.file({ multiple: true, fromStored: (keys: string[]) => keys.map((name) => ({ name })) })
