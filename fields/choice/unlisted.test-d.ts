import { expectTypeOf } from 'vitest'
import type { ValueOf } from '../../form/definition/field.ts'
import { field } from '../../index.ts'

const closed = field.select({ options: [1, 2] })
expectTypeOf<ValueOf<typeof closed>>().toEqualTypeOf<1 | 2 | null>()

const open = field.select({ options: [1, 2], unlisted: true, required: true })
expectTypeOf<ValueOf<typeof open>>().toEqualTypeOf<1 | 2 | string>()

const listed = field.chooser({ options: async () => [{ value: 'a', label: 'A' }] as const })
expectTypeOf<ValueOf<typeof listed>>().toEqualTypeOf<'a' | null>()

const tags = field.chooser({ options: [1], unlisted: true, multiple: true })
expectTypeOf<ValueOf<typeof tags>>().toEqualTypeOf<(1 | string)[]>()
