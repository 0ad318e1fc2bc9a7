import { expectTypeOf } from 'vitest'
import type { Messages } from '../messages.ts'
import type { Catalogue, en } from './index.ts'

expectTypeOf<typeof en>().toExtend<Catalogue>()
expectTypeOf<Catalogue>().toExtend<Messages>()
expectTypeOf<Omit<Catalogue, 'required'>>().not.toExtend<Catalogue>()
expectTypeOf<Omit<Catalogue, 'gridNext'>>().not.toExtend<Catalogue>()
