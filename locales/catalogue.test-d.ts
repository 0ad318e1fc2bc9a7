import { expectTypeOf } from 'vitest'
import type { Messages } from '../form/messages/translate.ts'
import type { Catalogue, en } from './index.ts'

expectTypeOf<typeof en>().toExtend<Catalogue>()
expectTypeOf<Catalogue>().toExtend<Messages>()
expectTypeOf<Omit<Catalogue, 'required'>>().not.toExtend<Catalogue>()
expectTypeOf<Omit<Catalogue, 'gridNext'>>().not.toExtend<Catalogue>()
// A catalogue that was complete stays so when messages are added.
expectTypeOf<Omit<Catalogue, 'retired' | 'tooLong'>>().toExtend<Catalogue>()
