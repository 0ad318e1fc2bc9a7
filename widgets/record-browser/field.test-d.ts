import { expectTypeOf } from 'vitest'
import { defineForm, validate } from '../../index.ts'
import { arrayRows, defineRecordBrowser } from '../index.ts'

const parts = defineRecordBrowser('part', {
  label: 'Part',
  rows: arrayRows([{ id: 1, name: 'Bolt' }], { key: 'id' }),
  menu: 'name',
  columns: {},
})

const form = defineForm('order', {
  main: parts.field({ key: 'id', required: true }),
  spare: parts.field(),
})

expectTypeOf((await validate(form, {})).data).toEqualTypeOf<
  { main: number; spare: string | number | null } | undefined
>()
